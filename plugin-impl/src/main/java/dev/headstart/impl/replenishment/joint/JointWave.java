package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.replenishment.joint.OrderPrices;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * The wave for items directly below the joint order, with each item then planned within the joint orders.
 *
 * <p>Costs at most twice its own bound, if the items' order costs do not change over time and there are no capacities,
 * purchasing terms or rejections. O(T) for each demand and stage. Levi, Roundy and Shmoys (2006).
 */
public final class JointWave extends JointAlgorithm {
    /** Whether one of the two waves, which agree where both apply, has had its turn in this solve. */
    private static final class Turn {
        boolean taken;
    }

    /** For the service loader. */
    public JointWave() {
        super(
                "jrp-wave",
                Role.byDefault(Stage.CONSTRUCT, 10),
                "Primal-dual wave: 2 times the optimum, without capacities, order terms or rejections.");
    }

    @Override
    public Applicability applicability(JointReplenishment problem) {
        return problem.families().isEmpty()
                ? Applicability.applies()
                : Applicability.no("The problem has an item tree, with "
                        + problem.families().get(0) + ". Use multilevel-jrp-wave.");
    }

    @Override
    public Promise promise(JointReplenishment problem, Context context) {
        return promise(problem, context, "Levi, Roundy and Shmoys (2006)");
    }

    /** The proof is for a joint cost that does not change; with one that does, the checked bound must confirm it. */
    static Promise promise(JointReplenishment problem, Context context, String source) {
        Promise factor = Promise.factor(2, source);
        Market market = Market.of(problem, context);
        return Theorems.obstacle(market)
                .map(Promise::none)
                .orElse(problem.orderCost().isConstant() && !market.isSteep ? factor : factor.onlyIfChecked());
    }

    @Override
    public void run(JointReplenishment problem, Run<OrderPlan> run) {
        runOnce(problem, run, promise(problem, run));
    }

    static void runOnce(JointReplenishment problem, Run<OrderPlan> run, Promise promise) {
        Turn turn = run.shared(Turn.class, Turn::new);
        if (!turn.taken) {
            turn.taken = true;
            FirstPlan.offer(problem, run, promise);
            Wave wave = Wave.of(problem, run);
            if (wave.isComplete()) {
                run.offer(new Charges(Market.of(problem, run)).witness(wave.shares));
            }
            if (problem.capacity().isPresent() && !run.shouldStop()) {
                // The wave does not see the capacity. Under a tight one, counting the trucks proves more.
                run.offer(OrderPrices.of(new double[problem.items().size()][0]));
            }
        }
    }
}
