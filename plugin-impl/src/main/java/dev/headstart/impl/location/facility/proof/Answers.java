package dev.headstart.impl.location.facility.proof;

import dev.headstart.impl.branching.Answer;
import dev.headstart.impl.location.facility.relaxation.Decisions;
import dev.headstart.location.facility.PriceTree;
import java.util.List;

/** Turns the answers of a case into the decisions of a subproblem. */
final class Answers {
    private Answers() {}

    static void settleOnly(List<Answer<PriceTree.Node>> answers, Decisions decisions) {
        decisions.clear();
        for (Answer<PriceTree.Node> answer : answers) {
            settle(answer, decisions);
        }
    }

    static void settle(Answer<PriceTree.Node> answer, Decisions decisions) {
        if (answer.question() instanceof PriceTree.SiteSplit split) {
            decisions.settleSite(split.site(), answer.yes());
        } else if (answer.question() instanceof PriceTree.PairSplit split) {
            decisions.settlePair(split.customer(), split.site(), answer.yes());
        }
    }
}
