package dev.headstart.benchmark.planner;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.benchmark.BestKnown;
import dev.headstart.benchmark.Table;
import dev.headstart.files.ProblemFiles;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.optaplanner.HeadstartPhase;
import dev.headstart.optaplanner.models.Comparison;
import dev.headstart.optaplanner.models.Finish;
import dev.headstart.optaplanner.models.Formulation;
import dev.headstart.optaplanner.models.Search;
import dev.headstart.optaplanner.models.location.Network;
import dev.headstart.optaplanner.models.location.NetworkBinding;
import dev.headstart.optaplanner.models.location.NetworkModel;
import dev.headstart.problem.Evaluation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.phase.PhaseConfig;
import org.optaplanner.core.config.phase.custom.CustomPhaseConfig;
import org.optaplanner.core.config.solver.SolverConfig;

/** OptaPlanner with the Headstart phase for 5 s, against tuned OptaPlanner alone for 30 s, on one thread each. */
public final class Main {
    private static final Duration ALONE = Duration.ofSeconds(30);
    private static final Duration SEEDED = Duration.ofSeconds(5);
    private static final Duration PHASE = Duration.ofMillis(4500);
    private static final Options ONE_THREAD = Options.defaults().threads(1);

    private record Instance(String family, String name, String variant, String format) {}

    private record Seeded(Evaluation evaluation, double bound, double seconds) {}

    private static final List<Instance> INSTANCES = List.of(
            new Instance("orlib-cap", "capa.txt.gz", "uncapacitated", "orlib-uncap"),
            new Instance(
                    "orlib-cap",
                    "capa.txt.gz capacity=8000",
                    "capacitated-single-source",
                    "orlib-cap:capacity=8000,sourcing=single"),
            new Instance(
                    "avella-boccia", "i300_1.plc.gz", "capacitated-single-source", "avella-boccia:sourcing=single"));

    private Main() {}

    /** Takes the data folder. */
    public static void main(String[] arguments) {
        if (arguments.length != 1) {
            System.err.println("Usage: it-tests/benchmark planner DATA_DIR");
            System.exit(2);
        }
        Table table = Table.titled(
                "Cost above the published value",
                "instance",
                "variant",
                "tuned alone, 30 s",
                "seeded, 5 s",
                "its proven gap",
                "its seconds",
                "target");
        for (Instance instance : INSTANCES) {
            race(Path.of(arguments[0]), instance, table);
        }
    }

    private static void race(Path data, Instance instance, Table table) {
        BestKnown published = BestKnown.of(data, instance.family()).stream()
                .filter(row ->
                        row.name().equals(instance.name()) && row.problem().equals(instance.variant()))
                .findAny()
                .orElseThrow();
        FacilityLocation problem = (FacilityLocation) ProblemFiles.load().read(published.file(), instance.format());
        Finish<Assignment> alone = Comparison.using(Headstart.load())
                .options(ONE_THREAD.timeLimit(ALONE))
                .search(Search.TUNED)
                .runAlone(problem);
        Seeded seeded = runSeeded(problem);
        if (published.refutes(seeded.bound())) {
            throw new IllegalStateException("The bound " + seeded.bound() + " for " + published.name() + " is false.");
        }
        double cost = seeded.evaluation().cost();
        boolean feasible = seeded.evaluation().isFeasible();
        table.row(
                published.name(),
                instance.variant(),
                alone.isFeasible() ? Table.percent(published.excess(alone.cost())) : "infeasible",
                feasible ? Table.percent(published.excess(cost)) : "infeasible",
                Table.percent(Certificate.gap(cost, seeded.bound())),
                Table.decimal(seeded.seconds(), 1),
                Table.target("seeded is cheaper", feasible && (!alone.isFeasible() || cost < alone.cost())));
    }

    /** The same model and search, with the phase in front, as a user would configure it. */
    @SuppressWarnings({"rawtypes", "unchecked"}) // OptaPlanner takes raw phases, and commands as generic varargs.
    private static Seeded runSeeded(FacilityLocation problem) {
        Formulation<Assignment, Network> formulation = new NetworkModel().formulate(problem);
        SolverConfig config = formulation.solverConfig(Search.TUNED).withTerminationSpentLimit(SEEDED);
        HeadstartPhase<Network> phase = new HeadstartPhase<>(new NetworkBinding(), ONE_THREAD.timeLimit(PHASE));
        List<PhaseConfig> phases = new ArrayList<>(Objects.requireNonNull(config.getPhaseConfigList()));
        phases.add(0, new CustomPhaseConfig().withCustomPhaseCommands(phase));
        long start = System.nanoTime();
        Network solved = SolverFactory.<Network>create(config.withPhaseList(phases))
                .buildSolver()
                .solve(formulation.unsolved());
        double seconds = (System.nanoTime() - start) / 1e9;
        double bound = solved.holder().verdict().orElseThrow().bound().orElse(0) / solved.scoreUnitsPerCost();
        return new Seeded(FacilityLocation.TYPE.checker(problem).evaluate(formulation.planOf(solved)), bound, seconds);
    }
}
