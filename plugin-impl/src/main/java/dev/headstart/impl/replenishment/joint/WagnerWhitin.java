package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.replenishment.joint.OrderPrices;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.Arrays;

/**
 * The best plan for a single item, with the proof: the item's share is the whole joint cost.
 *
 * <p>Exact with any costs over time, stock, lead time and packs. O(T log T). Wagner and Whitin (1958).
 */
public final class WagnerWhitin extends JointAlgorithm {
    /** For the service loader. */
    public WagnerWhitin() {
        super(
                "wagner-whitin",
                Role.byDefault(Stage.CONSTRUCT, 0),
                "Exact dynamic programme for one item, without a capacity, minimums or price breaks.");
    }

    @Override
    public Applicability applicability(JointReplenishment problem) {
        Item item = problem.items().get(0);
        if (problem.items().size() > 1) {
            return Applicability.no(
                    "It plans one item, but the problem has " + problem.items().size() + ".");
        }
        if (problem.capacity().isPresent() || problem.minOrderValue() > 0) {
            return Applicability.no("It allows for neither a capacity nor a minOrderValue.");
        }
        if (!item.priceBreaks().isEmpty() || item.scaledSmallestOrder() > item.scaledPackSize()) {
            return Applicability.no("The " + item + " has a minOrderQuantity or priceBreaks.");
        }
        return problem.timeline().separateDemands(0).length == 0
                ? Applicability.applies()
                : Applicability.no("The " + item + " has demands that have a window or may be rejected.");
    }

    @Override
    public Promise promise(JointReplenishment problem, Context context) {
        Promise exact = Promise.factor(1, "Wagner and Whitin (1958)");
        return Market.of(problem, context).isSteep ? exact.onlyIfChecked() : exact;
    }

    @Override
    public void run(JointReplenishment problem, Run<OrderPlan> run) {
        ItemPlanner planner = ItemPlanner.of(problem, run);
        Market market = planner.market;
        Article article = market.articles[0];
        double[] shares = ItemsAlone.costsAbove(market, article);
        double[] setups = new double[market.periods];
        Arrays.setAll(setups, index -> article.setups[index] + shares[index]);
        planner.plan(article, setups, new Charges(market));
        run.offer(planner.toPlan(), promise(problem, run));
        run.offer(OrderPrices.of(new double[][] {shares}));
    }
}
