package dev.headstart.benchmark.planner;

import dev.headstart.benchmark.BestKnown;
import dev.headstart.benchmark.replenishment.Instances;
import dev.headstart.benchmark.replenishment.Instances.Rules;
import dev.headstart.binding.Binding;
import dev.headstart.files.ProblemFiles;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.optaplanner.models.Formulation;
import dev.headstart.optaplanner.models.PlanningModel;
import dev.headstart.optaplanner.models.location.Network;
import dev.headstart.optaplanner.models.location.NetworkBinding;
import dev.headstart.optaplanner.models.location.NetworkModel;
import dev.headstart.optaplanner.models.packing.Loading;
import dev.headstart.optaplanner.models.packing.LoadingBinding;
import dev.headstart.optaplanner.models.packing.LoadingModel;
import dev.headstart.optaplanner.models.replenishment.Schedule;
import dev.headstart.optaplanner.models.replenishment.ScheduleBinding;
import dev.headstart.optaplanner.models.replenishment.ScheduleModel;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The instances of each family, in its ready model. */
final class Contests {
    private static final double UNPUBLISHED = Double.POSITIVE_INFINITY;
    private static final String SINGLE_SOURCE = "capacitated-single-source";

    private Contests() {}

    static List<Contest<?>> location(Path data) {
        return List.of(
                network(
                        "capa, capacity 8000",
                        published(data, "orlib-cap", "capa.txt.gz capacity=8000", SINGLE_SOURCE),
                        "orlib-cap:capacity=8000,sourcing=single"),
                network(
                        "capa, uncapacitated",
                        published(data, "orlib-cap", "capa.txt.gz", "uncapacitated"),
                        "orlib-uncap"),
                network(
                        "i300_1",
                        published(data, "avella-boccia", "i300_1.plc.gz", SINGLE_SOURCE),
                        "avella-boccia:sourcing=single"));
    }

    static List<Contest<?>> replenishment(Path data) {
        return List.of(
                schedule("demand and costs", data, Rules.PLAIN, 0),
                schedule("packs, minimums, lead times", data, Rules.TERMS, 1),
                schedule("truck capacity", data, Rules.TRUCK, 2));
    }

    static List<Contest<?>> packing(Path data) {
        return List.of(
                loading("400 computers, 1,200 processes", data, "cloudbalancing/400computers-1200processes.json.gz"),
                loading("Falkenauer t501_01", data, "bpp-falkenauer/Falkenauer_t501_01.txt"),
                loading("class1_250_5_0", data, "vector-panigrahy/class1_250_5_0.vbp"));
    }

    private static BestKnown published(Path data, String family, String name, String variant) {
        return BestKnown.of(data, family).stream()
                .filter(row -> row.name().equals(name) && row.problem().equals(variant))
                .findAny()
                .orElseThrow();
    }

    private static Contest<Network> network(String name, BestKnown published, String format) {
        FacilityLocation problem = (FacilityLocation) ProblemFiles.load().read(published.file(), format);
        return of(
                name, problem, new NetworkModel(), new NetworkBinding(), Network::scoreUnitsPerCost, published.value());
    }

    private static Contest<Schedule> schedule(String name, Path data, Rules rules, int seed) {
        return of(
                name,
                Instances.of(data, rules, 30, 48, seed),
                new ScheduleModel(),
                new ScheduleBinding(),
                Schedule::scoreUnitsPerCost,
                UNPUBLISHED);
    }

    private static Contest<Loading> loading(String name, Path data, String file) {
        BinPacking problem = (BinPacking) ProblemFiles.load().read(data.resolve(file));
        return of(name, problem, new LoadingModel(), new LoadingBinding(), Loading::scoreUnitsPerCost, UNPUBLISHED);
    }

    private static <P extends Problem<L>, L extends Plan, S> Contest<S> of(
            String name,
            P problem,
            PlanningModel<P, L, S> model,
            Binding<S> binding,
            ToDoubleFunction<S> scoreUnitsPerCost,
            double ceiling) {
        Formulation<L, S> formulation = model.formulate(problem);
        return new Contest<>(
                name,
                formulation::unsolved,
                contender -> formulation.solverConfig(contender.search()),
                binding,
                scoreUnitsPerCost,
                solution -> {
                    Evaluation truth = model.problemType().checker(problem).evaluate(formulation.planOf(solution));
                    return truth.isFeasible() ? OptionalDouble.of(truth.cost()) : OptionalDouble.empty();
                },
                ceiling);
    }
}
