package dev.headstart.it.seeding;

import static dev.headstart.it.seeding.Board.NOWHERE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.binding.FacilityLocationBinding;
import dev.headstart.binding.ScoreLevel;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.optaplanner.models.packing.LoadingBinding;
import dev.headstart.optaplanner.models.replenishment.ScheduleBinding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Headstart's moves on both planners, against brute force over the score. Public, as the bindings in it must be. */
public class MovesTest {
    private static final String BOTH = "dev.headstart.it.seeding.Walker#both";
    private static final int CASES = 24;
    private static final int STEPS = 40;

    /** The planner creates a binding by its class, so this is how one comes to state the case at hand. */
    private static final ThreadLocal<Long> SEED = ThreadLocal.withInitial(() -> 0L);

    private static RandomGenerator caseRandom() {
        return new SplittableRandom(SEED.get());
    }

    public static class SomeOrders extends Orders {
        public SomeOrders() {
            super(caseRandom(), 6, 4, SEED.get() % 3 == 0 ? 18 : UNLIMITED);
        }
    }

    public static class SomeBins extends Bins {
        public SomeBins() {
            super(caseRandom(), 6, 5, 2);
        }
    }

    /** Six customers, of whom the first two are one with redundancy, and five sites, with every rule of the binding. */
    public static class SomeDepots implements Board.Rules, FacilityLocationBinding<Board, Job, Integer> {
        private static final int PENALTY = 45;

        private final RandomGenerator random = caseRandom();
        private final int[] rents =
                random.ints(5, 0, random.nextBoolean() ? 1 : 60).toArray();
        private final int[] capacities = random.ints(5, 3, 7).toArray();
        private final int[][] distances = IntStream.range(0, 6)
                .mapToObj(customer -> random.ints(5, 1, 40).toArray())
                .toArray(int[][]::new);
        private final int mostOpen = random.nextInt(2, 5);
        private final SiteStatus last = SiteStatus.values()[random.nextInt(3)];

        Board board(boolean isNullable) {
            return Board.of(this, 6, 5, isNullable);
        }

        private IntStream open(int[] places) {
            return IntStream.concat(Arrays.stream(places), IntStream.of(last == SiteStatus.OPEN ? 4 : NOWHERE))
                    .filter(site -> site != NOWHERE)
                    .distinct();
        }

        @Override
        public long broken(int[] places) {
            long overloaded = open(places)
                    .filter(site ->
                            Arrays.stream(places).filter(place -> place == site).count()
                                    > (site == 4 && last == SiteStatus.CLOSED ? 0 : capacities[site]))
                    .count();
            boolean isRedundant = places[0] != places[1] && places[0] != NOWHERE && places[1] != NOWHERE;
            return overloaded + Math.max(0, open(places).count() - mostOpen) + (isRedundant ? 0 : 1);
        }

        @Override
        public long cost(int[] places) {
            return open(places).map(site -> rents[site]).sum()
                    + IntStream.range(0, 6)
                            .map(customer ->
                                    places[customer] == NOWHERE ? PENALTY : distances[customer][places[customer]])
                            .sum();
        }

        @Override
        public ScoreLevel costLevel() {
            return ScoreLevel.SOFT;
        }

        @Override
        public double openingCost(Board board, Integer site) {
            return rents[site];
        }

        @Override
        public double serviceCost(Board board, Job job, Integer site) {
            return distances[job.id][site];
        }

        @Override
        public OptionalDouble capacity(Board board, Integer site) {
            return OptionalDouble.of(capacities[site]);
        }

        @Override
        public SiteStatus status(Board board, Integer site) {
            return site == 4 ? last : SiteStatus.FREE;
        }

        @Override
        public OptionalInt maxOpen(Board board) {
            return OptionalInt.of(mostOpen);
        }

        @Override
        public OptionalDouble penalty(Board board, Job job) {
            return job instanceof Job.Dispensable && job.id > 1 ? OptionalDouble.of(PENALTY) : OptionalDouble.empty();
        }

        @Override
        public Object redundancyGroup(Board board, Job job) {
            return job.id < 2 ? "twins" : null;
        }
    }

    /** Notes every solution that the planner scores. */
    private record Watch(Board.Rules rules, List<int[]> scored) implements Board.Rules {
        @Override
        public long broken(int[] places) {
            scored.add(places.clone());
            return rules.broken(places);
        }

        @Override
        public long cost(int[] places) {
            return rules.cost(places);
        }
    }

    /** Whether it found random places that break nothing. */
    private static boolean scatter(Board board, RandomGenerator random) {
        for (int trial = 0; trial < 500; trial++) {
            board.jobs.stream()
                    .filter(job -> !job.pinned)
                    .forEach(job -> job.place = job.range.get(random.nextInt(job.range.size())));
            if (board.broken() == 0) {
                return true;
            }
        }
        return false;
    }

    /** From random feasible starts, no move breaks a pin, a range or a stated rule, and most walks end optimal. */
    private static void check(Walker walker, Class<?> binding, Function<Boolean, Board> boards) {
        SplittableRandom random = new SplittableRandom(1);
        int improvable = 0;
        int optimal = 0;
        for (long seed = 0; improvable < CASES; seed++) {
            SEED.set(seed);
            Board start = boards.apply(seed % 2 == 0).restricted(random);
            if (!scatter(start, random) || start.optimum().orElseThrow() == start.cost()) {
                continue;
            }
            improvable++;
            long optimum = start.optimum().orElseThrow();
            int[] first = start.places();
            Watch watch = new Watch(start.rules, new ArrayList<>());
            start.rules = watch;
            optimal += walker.walk(start, binding, STEPS).cost() == optimum ? 1 : 0;
            for (int[] places : watch.scored) {
                assertThat(watch.rules.broken(places)).as("case %d", seed).isZero();
                assertThat(start.jobs)
                        .allMatch(job -> job.pinned
                                ? places[job.id] == first[job.id]
                                : job.range.contains(places[job.id])
                                        || (places[job.id] == NOWHERE && job instanceof Job.Dispensable));
            }
        }
        // Some optima need a plain change or swap, which these walks lack.
        assertThat(optimal).isGreaterThan(CASES / 2);
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void siteMovesKeepTheRulesAndFindOptima(Walker walker) {
        check(walker, SomeDepots.class, isNullable -> new SomeDepots().board(isNullable));
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void orderMovesKeepTheRulesAndFindOptima(Walker walker) {
        check(walker, SomeOrders.class, isNullable -> new SomeOrders().board(isNullable));
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void binMovesKeepTheRulesAndFindOptima(Walker walker) {
        check(walker, SomeBins.class, isNullable -> new SomeBins().board(isNullable));
    }

    private static Board crowdedBins() {
        SEED.set(1L);
        Board board = new SomeBins().board(false);
        assertThat(scatter(board, new SplittableRandom(1))).isTrue();
        return board;
    }

    @Test
    void movesAreRebasedForOptaPlannersThreads() {
        Board start = crowdedBins();
        long optimum = start.optimum().orElseThrow();
        assertThat(start.cost()).isGreaterThan(optimum);
        Board solved = new OptaPlannerWalker().walkOnTwoThreads(start, SomeBins.class, STEPS);
        assertThat(solved.broken()).isZero();
        assertThat(solved.cost()).isEqualTo(optimum);
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void aWrongConfigurationSaysWhatToChange(Walker walker) {
        Board start = crowdedBins();
        assertThatThrownBy(() -> walker.walk(start, Map.of(), 1)).hasStackTraceContaining("have no bindingClass");
        assertThatThrownBy(() -> walker.walk(start, Map.of("bindingClass", "no.Such"), 1))
                .hasStackTraceContaining("of Headstart's moves is \"no.Such\"");
        assertThatThrownBy(() -> walker.walk(start, ScheduleBinding.class, 1))
                .hasStackTraceContaining("Name a FacilityLocationBinding");
        assertThatThrownBy(() -> walker.walk(start, LoadingBinding.class, 1))
                .hasStackTraceContaining("does not fit the model");
        assertThatThrownBy(() -> walker.list(start, SomeBins.class))
                .hasStackTraceContaining("selectionOrder at RANDOM");
    }
}
