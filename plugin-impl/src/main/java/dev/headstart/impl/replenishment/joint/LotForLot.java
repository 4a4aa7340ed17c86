package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.function.BooleanSupplier;

/**
 * Orders what each period lacks as late as possible, rounded up to packs and minimums, and then mended to fit the
 * capacity and the minimum order value. It is what an ERP does by default, and a yardstick for savings. No factor.
 */
public final class LotForLot extends JointAlgorithm {
    /** For the service loader. */
    public LotForLot() {
        super("jrp-lot-for-lot", Role.onRequest(Stage.CONSTRUCT), "Orders each period's net demand: a yardstick.");
    }

    @Override
    public void run(JointReplenishment problem, Run<OrderPlan> run) {
        draft(Market.of(problem, run), FirstPlan.onceThereIsOne(run)).offerIfBetter(run);
    }

    /** Rejects a demand only where it cannot be met. The result may have faults. */
    static Draft draft(Market market, BooleanSupplier giveUp) {
        long[][] orders = new long[market.articles.length][market.periods];
        for (Article article : market.articles) {
            long[] wanted = article.before.clone();
            for (int single : article.separate) {
                for (int index = Math.max(0, market.deadline(single) - article.leadTime);
                        index < market.periods;
                        index++) {
                    wanted[index + 1] += market.demand(single).scaledQuantity();
                }
            }
            long ordered = 0;
            int latest = -1;
            for (int index = 0; index < market.periods; index++) {
                latest = article.setups[index] < Article.NEVER ? index : latest;
                if (wanted[index + 1] > ordered && latest >= 0) {
                    long[] row = orders[article.number];
                    long more =
                            Math.max(article.roundUp(wanted[index + 1] - ordered), article.smallest() - row[latest]);
                    row[latest] += more;
                    ordered += more;
                }
            }
        }
        Draft draft =
                new Draft(market, orders, new boolean[market.problem.demands().size()]);
        new Repair(draft, new Charges(market)).mendAll(giveUp);
        return draft;
    }
}
