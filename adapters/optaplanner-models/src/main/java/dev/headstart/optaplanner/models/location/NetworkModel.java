package dev.headstart.optaplanner.models.location;

import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.optaplanner.models.Formulation;
import dev.headstart.optaplanner.models.PlanningModel;
import dev.headstart.problem.ProblemType;

/** Facility location for OptaPlanner: each {@link Parcel} picks a {@link Depot}, and a depot in use is paid for. */
public final class NetworkModel implements PlanningModel<FacilityLocation, Assignment, Network> {
    /** The model. It has no state. */
    public NetworkModel() {}

    @Override
    public ProblemType<FacilityLocation, Assignment> problemType() {
        return FacilityLocation.TYPE;
    }

    @Override
    public Formulation<Assignment, Network> formulate(FacilityLocation problem) {
        return new NetworkFormulation(problem);
    }
}
