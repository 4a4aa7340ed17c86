package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Gives each item its own best plan without a look at the others, mended to fit the capacity and the minimum order
 * value. Items that happen to be ordered together still share the joint cost. It is a yardstick for savings, so it
 * takes the better of two views: each item bears the whole joint cost, or none of it. No factor.
 */
public final class ItemsAlone extends JointAlgorithm {
    /** For the service loader. */
    public ItemsAlone() {
        super("jrp-items-alone", Role.onRequest(Stage.CONSTRUCT), "Plans each item on its own: a yardstick.");
    }

    @Override
    public void run(JointReplenishment problem, Run<OrderPlan> run) {
        offer(ItemPlanner.of(problem, run), run);
    }

    static void offer(ItemPlanner planner, Run<OrderPlan> run) {
        Market market = planner.market;
        Charges charges = new Charges(market);
        for (int view = 0; view < 2; view++) {
            BooleanSupplier giveUp = FirstPlan.onceThereIsOne(run);
            double cost = 0;
            for (Article article : market.articles) {
                if (giveUp.getAsBoolean()) {
                    return;
                }
                double[] setups = view == 0 ? costsAbove(market, article) : new double[market.periods];
                Arrays.setAll(setups, index -> setups[index] + article.setups[index]);
                cost += planner.plan(article, setups, charges);
            }
            if (cost < Article.NEVER) {
                Draft draft = new Draft(market, planner.orders, planner.rejected);
                new Repair(draft, charges).mendAll(giveUp);
                draft.offerIfBetter(run);
            }
        }
    }

    /** The joint and family costs that an item would pay on its own, by period. */
    static double[] costsAbove(Market market, Article article) {
        double[] costs = new double[market.periods];
        for (int node = article.node; node >= 0; node = market.parents[node]) {
            for (int index = 0; index < costs.length; index++) {
                costs[index] += market.nodeCosts[node][index];
            }
        }
        return costs;
    }
}
