package dev.headstart.planner.internal.seeding;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Witness;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.List;

/** Offers a known witness and nothing else, so that the checker certifies a given plan instead of a better one. */
final class Replay implements Algorithm<FacilityLocation, Assignment> {
    private final Witness witness;

    private Replay(Witness witness) {
        this.witness = witness;
    }

    static Certificate certify(FacilityLocation problem, Assignment feasible, Witness witness) {
        return Headstart.of(List.of(new Replay(witness)))
                .solve(problem, feasible, Options.defaults().threads(1))
                .orElseThrow()
                .certificate();
    }

    @Override
    public String id() {
        return "known-witness";
    }

    @Override
    public ProblemType<FacilityLocation, Assignment> problemType() {
        return FacilityLocation.TYPE;
    }

    @Override
    public Role role() {
        return Role.byDefault(Stage.BOUND, 0);
    }

    @Override
    public void run(FacilityLocation problem, Run<Assignment> run) {
        run.offer(witness);
    }
}
