package dev.headstart.impl.replenishment.joint;

import dev.headstart.impl.catalogue.ListedAlgorithm;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Role;

/** An algorithm for joint replenishment, with its name, its place in the run and its description. */
abstract class JointAlgorithm extends ListedAlgorithm<JointReplenishment, OrderPlan> {
    JointAlgorithm(String id, Role role, String description) {
        super(JointReplenishment.TYPE, id, role, description);
    }
}
