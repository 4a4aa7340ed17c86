package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Family;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.util.Optional;

/** The preconditions that the factors of the wave and of the shift rounding have in common. */
final class Theorems {
    private Theorems() {}

    /** The first rule of this problem that those proofs do not allow for, in a sentence. */
    static Optional<String> obstacle(Market market) {
        return rule(market).map(rule -> "No factor is proven with " + rule + ". The certified gap holds all the same.");
    }

    private static Optional<String> rule(Market market) {
        JointReplenishment problem = market.problem;
        if (market.capacitated || market.minValue > 0) {
            return Optional.of(market.capacitated ? "a capacity" : "a minOrderValue");
        }
        for (Article article : market.articles) {
            Item item = problem.items().get(article.number);
            if (article.pack > 1 || article.hasThresholds()) {
                return Optional.of("a pack size, a minimum quantity or a price break, as on " + item);
            }
            if (!item.orderCost().isConstant()) {
                return Optional.of("an orderCost that changes over time, as on " + item);
            }
            if (article.hasWindows && article.hasStock) {
                return Optional.of("both time windows and stock, as on " + item);
            }
        }
        for (Family family : problem.families()) {
            if (!family.orderCost().isConstant()) {
                return Optional.of("an orderCost that changes over time, as on " + family);
            }
        }
        for (Demand demand : problem.demands()) {
            if (demand.isRejectable()) {
                return Optional.of("demands that may be rejected, such as " + demand);
            }
        }
        return Optional.empty();
    }
}
