package dev.headstart.report;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Sense;
import dev.headstart.problem.Witness;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.List;
import java.util.Map;

/** A third party's type: fill a parcel, and earn 3 in fees and 1 in tips for each piece. */
record Parcel(int room) implements Problem<Parcel.Pieces>, Checker<Parcel.Pieces> {
    static final ProblemType<Parcel, Pieces> TYPE = new Type();

    record Pieces(int count) implements Plan {}

    /** Packs 8 pieces into room for 10. */
    static Report<Pieces> report() {
        History history = History.empty();
        Parcel parcel = new Parcel(10);
        return Report.of(
                        parcel,
                        Headstart.of(List.of(new Eight()))
                                .solve(parcel, Options.defaults().listener(history)))
                .history(history);
    }

    @Override
    public ProblemType<Parcel, Pieces> type() {
        return TYPE;
    }

    @Override
    public Evaluation evaluate(Pieces plan) {
        double count = plan.count();
        return Evaluation.of(
                4 * count, Map.of("fees", 3 * count, "tips", count), count > room ? List.of("Too many.") : List.of());
    }

    @Override
    public Proof prove(Witness witness) {
        return new Proof.Bound(4 * room);
    }

    @Override
    public Witness firstWitness() {
        return () -> "full";
    }

    private static final class Type implements ProblemType<Parcel, Pieces> {
        @Override
        public String id() {
            return "parcel-filling";
        }

        @Override
        public Sense sense() {
            return Sense.MAXIMISE;
        }

        @Override
        public Class<Parcel> problemClass() {
            return Parcel.class;
        }

        @Override
        public Checker<Pieces> checker(Parcel problem) {
            return problem;
        }
    }

    private static final class Eight implements Algorithm<Parcel, Pieces> {
        @Override
        public String id() {
            return "parcel-eight";
        }

        @Override
        public ProblemType<Parcel, Pieces> problemType() {
            return TYPE;
        }

        @Override
        public Role role() {
            return Role.byDefault(Stage.CONSTRUCT, 0);
        }

        @Override
        public void run(Parcel problem, Run<Pieces> run) {
            run.offer(new Pieces(8));
        }
    }
}
