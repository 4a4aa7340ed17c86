package dev.headstart.impl.replenishment.joint;

import dev.headstart.problem.ProblemType;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Role;

/** An algorithm for joint replenishment, with its name, its place in the run and its description. */
abstract class JointAlgorithm implements Algorithm<JointReplenishment, OrderPlan> {
    private final String id;
    private final Role role;
    private final String description;

    JointAlgorithm(String id, Role role, String description) {
        this.id = id;
        this.role = role;
        this.description = description;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final ProblemType<JointReplenishment, OrderPlan> problemType() {
        return JointReplenishment.TYPE;
    }

    @Override
    public final Role role() {
        return role;
    }

    @Override
    public final String description() {
        return description;
    }
}
