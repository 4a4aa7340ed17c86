package dev.headstart.replenishment.joint;

import dev.headstart.problem.Checker;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Sense;

/** The service behind {@link JointReplenishment#TYPE}. */
public final class JointReplenishmentType implements ProblemType<JointReplenishment, OrderPlan> {
    /** For the service loader; use {@link JointReplenishment#TYPE}. */
    public JointReplenishmentType() {}

    @Override
    public String id() {
        return "joint-replenishment";
    }

    @Override
    public Sense sense() {
        return Sense.MINIMISE;
    }

    @Override
    public Class<JointReplenishment> problemClass() {
        return JointReplenishment.class;
    }

    @Override
    public Checker<OrderPlan> checker(JointReplenishment problem) {
        return new JointChecker(problem);
    }
}
