package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * The wave on an item tree of any depth, with each item then planned within the joint and family orders.
 *
 * <p>Costs at most twice its own bound, if the order costs of items and families do not change over time and there are
 * no capacities, purchasing terms or rejections. O(T × depth) for each demand and stage. Pedrosa (2014), section 4.6.
 */
public final class MultilevelJointWave extends JointAlgorithm {
    /** For the service loader. */
    public MultilevelJointWave() {
        super(
                "multilevel-jrp-wave",
                Role.byDefault(Stage.CONSTRUCT, 20),
                "Primal-dual wave on an item tree: 2 times the optimum, without capacities, order terms or rejections.");
    }

    @Override
    public Promise promise(JointReplenishment problem, Context context) {
        return JointWave.promise(problem, context, "Pedrosa (2014), section 4.6");
    }

    @Override
    public void run(JointReplenishment problem, Run<OrderPlan> run) {
        JointWave.runOnce(problem, run, promise(problem, run));
    }
}
