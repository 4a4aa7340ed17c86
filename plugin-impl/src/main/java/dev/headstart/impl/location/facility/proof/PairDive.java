package dev.headstart.impl.location.facility.proof;

import dev.headstart.impl.branching.Answer;
import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.PricedNetwork;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.PriceTree;
import dev.headstart.spi.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a single-source plan below a case, by settling the likeliest pairs and letting prices follow. The sites'
 * knapsacks see which customers fit together, so this finds plans where the capacities are too tight for local search.
 */
final class PairDive {
    private static final int STEPS = 30;
    private static final double SURE = 0.9;
    private static final double NOISE = 0.3;
    private static final int MOST_RETREATS = 6;

    private final Network network;
    private final PricedNetwork priced;
    private final VolumeAlgorithm volume;
    private final SplittableRandom random;
    private final Context context;
    private List<Answer<PriceTree.Node>> answers = List.of();
    private @Nullable Assignment found;
    private double cutoff;
    private int retreats;

    PairDive(Network network, PricedNetwork priced, VolumeAlgorithm volume, SplittableRandom random, Context context) {
        this.network = network;
        this.priced = priced;
        this.volume = volume;
        this.random = random;
        this.context = context;
    }

    /** Dives from the case that has just been solved, and spoils its decisions and its fractional point. */
    Optional<Assignment> dive(List<Answer<PriceTree.Node>> given, double limit) {
        answers = new ArrayList<>(given);
        cutoff = limit;
        found = null;
        retreats = 0;
        double[] prices = volume.prices();
        while (!context.shouldStop() && !isDone()) {
            int before = answers.size();
            PriceTree.Node guess = guess();
            if (guess == null) {
                break;
            }
            if (!follow(new Answer<>(guess, true), prices)) {
                answers.subList(before, answers.size()).clear();
                if (++retreats > MOST_RETREATS || !follow(new Answer<>(guess, false), prices)) {
                    break;
                }
            }
            prices = volume.prices();
        }
        return Optional.ofNullable(found);
    }

    private boolean isDone() {
        found = WholePoint.plan(network, priced).orElse(null);
        return found != null;
    }

    /** Adds an answer, and says whether a better plan is still possible. */
    private boolean follow(Answer<PriceTree.Node> answer, double[] prices) {
        answers.add(answer);
        Answers.settleOnly(answers, priced.decisions);
        volume.start(prices, VolumeAlgorithm.Pace.WARM);
        double aim = Math.min(cutoff + 0.2 * (cutoff - volume.bound()), 1.01 * volume.bound());
        volume.run(aim, STEPS, () -> volume.bound() >= cutoff || context.shouldStop());
        return volume.bound() < cutoff;
    }

    /** Settles what is nearly sure, and names the likeliest of the rest: a site while any is in doubt, then a pair. */
    private PriceTree.@Nullable Node guess() {
        PriceTree.Node guess = null;
        double best = 0;
        for (int site = 0; site < network.siteCount; site++) {
            double share = priced.point.openShare(site);
            if (!priced.decisions.isFree(site)) {
                continue;
            }
            if (share > SURE || share < 0.01) {
                answers.add(new Answer<>(new PriceTree.SiteSplit(site), share > SURE));
            } else if (share > best) {
                guess = new PriceTree.SiteSplit(site);
                best = share;
            }
        }
        return guess == null ? guessPair() : guess;
    }

    private PriceTree.@Nullable Node guessPair() {
        PriceTree.Node guess = null;
        double best = 0;
        for (int site = 0; site < network.siteCount; site++) {
            for (int slot = 0; priced.point.openShare(site) > 0.5 && slot < priced.core.sizes[site]; slot++) {
                int customer = priced.core.customers[site][slot];
                double share = priced.point.pairShare(site, slot);
                if (share < 0.05 || !priced.decisions.isFree(customer, site)) {
                    continue;
                }
                if (share > SURE) {
                    answers.add(new Answer<>(new PriceTree.PairSplit(customer, site), true));
                    priced.decisions.settlePair(customer, site, true);
                    continue;
                }
                double size = (double) network.demands[customer] / (network.meanDemand + 1);
                double score = share * share * (1 + size) * (1 + NOISE * random.nextDouble());
                guess = score > best ? new PriceTree.PairSplit(customer, site) : guess;
                best = Math.max(best, score);
            }
        }
        boolean isFree =
                guess instanceof PriceTree.PairSplit pair && priced.decisions.isFree(pair.customer(), pair.site());
        return isFree ? guess : null;
    }
}
