package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.JsonMapping;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Value;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Witness;

/** The JSON of {@code facility-location}. */
public final class NetworkMapping implements JsonMapping<FacilityLocation, Assignment> {
    @Override
    public ProblemType<FacilityLocation, Assignment> problemType() {
        return FacilityLocation.TYPE;
    }

    @Override
    public FacilityLocation readProblem(Value json) {
        return NetworkReader.read(json);
    }

    @Override
    public void writeProblem(FacilityLocation problem, JsonOutput out) {
        NetworkWriter.write(problem, out);
    }

    @Override
    public Assignment readPlan(FacilityLocation problem, Value json) {
        return PlanJson.read(problem, json, false);
    }

    @Override
    public Assignment readStart(FacilityLocation problem, Value json) {
        return PlanJson.read(problem, json, true);
    }

    @Override
    public void writePlan(FacilityLocation problem, Assignment plan, JsonOutput out) {
        PlanJson.write(problem, plan, out);
    }

    @Override
    public Witness readWitness(FacilityLocation problem, Value kind, Value json) {
        return WitnessJson.read(problem, kind, json);
    }

    @Override
    public void writeWitness(FacilityLocation problem, Witness witness, JsonOutput out) {
        WitnessJson.write(problem, witness, out);
    }
}
