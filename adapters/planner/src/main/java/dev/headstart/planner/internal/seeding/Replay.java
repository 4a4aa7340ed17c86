package dev.headstart.planner.internal.seeding;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Solution;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Witness;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.List;
import java.util.Optional;

/** Offers a known witness and nothing else, so that the checker certifies a given plan instead of a better one. */
record Replay<P extends Problem<L>, L extends Plan>(ProblemType<P, L> problemType, Witness witness)
        implements Algorithm<P, L> {
    static <L extends Plan> Optional<Certificate> certify(Problem<L> problem, L plan, Witness witness) {
        return Headstart.of(List.of(new Replay<>(problem.type(), witness)))
                .solve(problem, plan, Options.defaults().threads(1))
                .solution()
                .map(Solution::certificate);
    }

    @Override
    public String id() {
        return "known-witness";
    }

    @Override
    public Role role() {
        return Role.byDefault(Stage.BOUND, 0);
    }

    @Override
    public void run(P problem, Run<L> run) {
        run.offer(witness);
    }
}
