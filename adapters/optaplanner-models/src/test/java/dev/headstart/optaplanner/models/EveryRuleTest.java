package dev.headstart.optaplanner.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Options;
import dev.headstart.Status;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.optaplanner.HeadstartPhase;
import dev.headstart.optaplanner.models.location.Depot;
import dev.headstart.optaplanner.models.location.Network;
import dev.headstart.optaplanner.models.location.NetworkBinding;
import dev.headstart.optaplanner.models.location.NetworkModel;
import dev.headstart.optaplanner.models.location.Parcel;
import dev.headstart.problem.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.optaplanner.core.api.solver.Solver;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.phase.custom.CustomPhaseConfig;
import org.optaplanner.core.config.solver.EnvironmentMode;

/** All rules and random pins, through the phase, against brute force. */
class EveryRuleTest {
    private static final int TRIALS = 150;

    private final SplittableRandom random = new SplittableRandom(11);
    private final NetworkModel model = new NetworkModel();

    @Test
    void thePhaseObeysEveryRuleAndItsBoundIsTrue() {
        Solver<Network> solver = phaseOnly();
        int feasible = 0;
        int optimal = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            FacilityLocation problem = TinyNetworks.random(random, Sourcing.SINGLE, 1);
            Formulation<Assignment, Network> formulation = model.formulate(problem);
            Network network = formulation.unsolved();
            pinSome(network.getParcels());
            List<Depot> before = depots(network);
            double optimum = cheapest(network.getParcels(), () -> cost(formulation, network));

            Network solved = solver.solve(network);
            Verdict verdict = solved.holder().verdict().orElseThrow();
            for (int parcel = 0; parcel < before.size(); parcel++) {
                if (network.getParcels().get(parcel).isPinned()) {
                    assertThat(depots(solved).get(parcel)).isSameAs(before.get(parcel));
                }
            }
            if (optimum == Double.POSITIVE_INFINITY) {
                assertThat(verdict.certificate()).isEmpty();
                continue;
            }
            feasible++;
            assertThat(verdict.outcome().orElseThrow().status()).isIn(Status.OPTIMAL, Status.FEASIBLE);
            assertThat(verdict.certificate().orElseThrow().cost())
                    .isEqualTo(cost(formulation, solved))
                    .isEqualTo(-solved.getScore().softScore());
            assertThat(verdict.bound().orElseThrow()).isLessThanOrEqualTo(optimum);
            optimal += cost(formulation, solved) == optimum ? 1 : 0;
        }
        assertThat(feasible).isBetween(TRIALS / 3, TRIALS - 10);
        assertThat(optimal).isGreaterThanOrEqualTo(feasible * 9 / 10);
    }

    private Solver<Network> phaseOnly() {
        HeadstartPhase<Network> phase = new HeadstartPhase<>(
                Seeding.of(new NetworkBinding()).options(Options.defaults().threads(1)));
        return SolverFactory.<Network>create(model.formulate(TinyNetworks.random(random, Sourcing.SINGLE, 1))
                        .solverConfig(Search.DEFAULT)
                        .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                        .withPhases(new CustomPhaseConfig().withCustomPhaseCommands(phase)))
                .buildSolver();
    }

    /** The last parcel stays free, since OptaPlanner runs no phase if all are pinned. */
    private void pinSome(List<Parcel> parcels) {
        for (Parcel parcel : parcels) {
            if (!parcel.isPinned() && random.nextInt(6) == 0) {
                List<Depot> choices = choices(parcel);
                parcel.setDepot(choices.get(random.nextInt(choices.size())));
                parcel.setPinned(true);
            }
        }
        parcels.get(parcels.size() - 1).setPinned(false);
    }

    private static List<Depot> choices(Parcel parcel) {
        List<Depot> choices = new ArrayList<>(parcel.getPossibleDepots());
        choices.add(null);
        return choices;
    }

    private static List<Depot> depots(Network network) {
        return network.getParcels().stream().map(Parcel::getDepot).toList();
    }

    private static double cost(Formulation<Assignment, Network> formulation, Network network) {
        Evaluation evaluation = FacilityLocation.TYPE.checker(network.problem()).evaluate(formulation.planOf(network));
        return evaluation.isFeasible() ? evaluation.cost() : Double.POSITIVE_INFINITY;
    }

    private static double cheapest(List<Parcel> undecided, DoubleSupplier cost) {
        if (undecided.isEmpty()) {
            return cost.getAsDouble();
        }
        Parcel parcel = undecided.get(0);
        Depot original = parcel.getDepot();
        double least = Double.POSITIVE_INFINITY;
        for (Depot depot : choices(parcel)) {
            if (!parcel.isPinned() || depot == original) {
                parcel.setDepot(depot);
                least = Math.min(least, cheapest(undecided.subList(1, undecided.size()), cost));
            }
        }
        parcel.setDepot(original);
        return least;
    }
}
