package dev.headstart.location.facility;

import java.util.ArrayList;
import java.util.List;

/** The answers given on the way to one leaf of a tree. They may contradict each other; then no plan is in the case. */
final class Case {
    record PairAnswer(int customer, boolean serves) {}

    private final int[] reasonsToOpen;
    private final int[] reasonsToClose;
    private final int[] timesServed;
    private final List<List<PairAnswer>> pairAnswers = new ArrayList<>();
    private long pairChanges;

    Case(FacilityLocation problem) {
        reasonsToOpen = new int[problem.siteCount()];
        reasonsToClose = new int[problem.siteCount()];
        timesServed = new int[problem.customerCount()];
        for (int site = 0; site < problem.siteCount(); site++) {
            SiteStatus status = problem.sites().get(site).status();
            reasonsToOpen[site] = status == SiteStatus.OPEN ? 1 : 0;
            reasonsToClose[site] = status == SiteStatus.CLOSED ? 1 : 0;
            pairAnswers.add(new ArrayList<>());
        }
    }

    /** Answers a split, and says whether it was new: a path may not ask the same of a pair twice. */
    boolean enter(PriceTree.Node split, boolean yes) {
        if (split instanceof PriceTree.PairSplit pair) {
            List<PairAnswer> answers = pairAnswers.get(pair.site());
            if (answers.stream().anyMatch(answer -> answer.customer() == pair.customer())) {
                return false;
            }
            answers.add(new PairAnswer(pair.customer(), yes));
        }
        count(split, yes, 1);
        return true;
    }

    /** Takes back the latest answer. */
    void leave(PriceTree.Node split, boolean yes) {
        if (split instanceof PriceTree.PairSplit pair) {
            List<PairAnswer> answers = pairAnswers.get(pair.site());
            answers.remove(answers.size() - 1);
        }
        count(split, yes, -1);
    }

    private void count(PriceTree.Node split, boolean yes, int change) {
        if (split instanceof PriceTree.SiteSplit question) {
            (yes ? reasonsToOpen : reasonsToClose)[question.site()] += change;
        } else if (split instanceof PriceTree.PairSplit pair) {
            pairChanges++;
            if (yes) {
                reasonsToOpen[pair.site()] += change;
                timesServed[pair.customer()] += change;
            }
        }
    }

    boolean isOpen(int site) {
        return reasonsToOpen[site] > 0;
    }

    boolean isClosed(int site) {
        return reasonsToClose[site] > 0;
    }

    /** How many sites are known to serve the customer. */
    int timesServed(int customer) {
        return timesServed[customer];
    }

    List<PairAnswer> pairAnswers(int site) {
        return pairAnswers.get(site);
    }

    /** A number that changes whenever the answers about pairs do. */
    long pairVersion() {
        return pairChanges;
    }
}
