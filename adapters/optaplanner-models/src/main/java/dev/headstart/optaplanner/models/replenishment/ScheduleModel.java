package dev.headstart.optaplanner.models.replenishment;

import dev.headstart.optaplanner.models.Formulation;
import dev.headstart.optaplanner.models.PlanningModel;
import dev.headstart.problem.ProblemType;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;

/** Joint replenishment for OptaPlanner: each {@link Batch} of demand picks the {@link Slot} in which it is ordered. */
public final class ScheduleModel implements PlanningModel<JointReplenishment, OrderPlan, Schedule> {
    /** The model. It has no state. */
    public ScheduleModel() {}

    @Override
    public ProblemType<JointReplenishment, OrderPlan> problemType() {
        return JointReplenishment.TYPE;
    }

    @Override
    public Formulation<OrderPlan, Schedule> formulate(JointReplenishment problem) {
        return new ScheduleFormulation(problem);
    }
}
