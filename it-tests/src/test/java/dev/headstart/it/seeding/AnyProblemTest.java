package dev.headstart.it.seeding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.binding.CertificateHolder;
import dev.headstart.binding.ProblemBinding;
import dev.headstart.binding.ScoreLevel;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Variables;
import dev.headstart.binding.Verdict;
import dev.headstart.it.seeding.Knapsack.Choice;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Item;
import dev.headstart.packing.bins.Packing;
import dev.headstart.packing.bins.Pattern;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.spi.Algorithm;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The general binding, with a third party's problem, a list variable and a chained one. */
@ParameterizedClass
@MethodSource("dev.headstart.it.seeding.Planner#both")
class AnyProblemTest {
    /** The best choice is the second and third item, worth 22; the bound is 20 + 2 + 1 + 1. */
    private static final Knapsack BAG = new Knapsack(List.of(6, 5, 5, 3), List.of(14, 11, 11, 2), 10);

    private final Planner planner;
    private final ClassLoader usual = Thread.currentThread().getContextClassLoader();
    private URLClassLoader withPlugin;

    AnyProblemTest(Planner planner) {
        this.planner = planner;
    }

    @BeforeEach
    void installThePlugin(@TempDir Path jar) throws IOException {
        Path services = Files.createDirectories(jar.resolve("META-INF/services"));
        Files.writeString(services.resolve(Algorithm.class.getName()), Knapsack.TryAll.class.getName());
        withPlugin = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual);
        Thread.currentThread().setContextClassLoader(withPlugin);
    }

    @AfterEach
    void removeThePlugin() throws IOException {
        Thread.currentThread().setContextClassLoader(usual);
        withPlugin.close();
    }

    private static Choice choice(int[] places) {
        return new Choice(IntStream.range(0, places.length)
                .map(item -> places[item] == 1 ? 1 << item : 0)
                .sum());
    }

    /** Place 1 is the bag, and the soft score is a reward. */
    private static Board board() {
        Board.Rules rules = new Board.Rules() {
            @Override
            public long broken(int[] places) {
                return Math.max(0, choice(places).sum(BAG.weights()) - BAG.room());
            }

            @Override
            public long cost(int[] places) {
                return -choice(places).sum(BAG.values());
            }
        };
        return Board.of(rules, 4, 2, false);
    }

    private record BagBinding(Knapsack stated, String variable, boolean reads)
            implements ProblemBinding<Board, Choice> {
        @Override
        public ScoreLevel costLevel() {
            return ScoreLevel.SOFT;
        }

        @Override
        public CertificateHolder holder(Board board) {
            return board.holder;
        }

        @Override
        public Knapsack problem(Board board) {
            return stated;
        }

        @Override
        public void write(Board board, Choice plan, Variables variables) {
            board.jobs.forEach(job -> variables.set(job, variable, plan.mask() >> job.id & 1));
        }

        @Override
        public Optional<Choice> read(Board board) {
            return reads ? Optional.of(choice(board.places())) : Optional.empty();
        }
    }

    @Test
    void aThirdPartysProfitSeedsTheSolver() {
        for (boolean reads : new boolean[] {true, false}) {
            Board solved = planner.seed(board(), new BagBinding(BAG, "place", reads));
            assertThat(solved.places()).containsExactly(0, 1, 1, 0);
            assertThat(solved.verdict().bound()).hasValue(24);
            assertThat(solved.verdict().gap()).hasValue(2.0 / 22);
            assertThat(solved.verdict().certificate().orElseThrow().cost()).isEqualTo(22);
            assertThat(solved.verdict().isFullyChecked()).isEqualTo(reads);
        }
    }

    @Test
    void pinsAndRangesHoldThoughTheProblemKnowsNeither() {
        Board board = board();
        board.jobs.get(1).place = 0;
        board.jobs.get(1).pinned = true;
        Board solved = planner.seed(board, new BagBinding(BAG, "place", true));
        assertThat(solved.places()).containsExactly(0, 0, 1, 0);
        assertThat(solved.verdict().gap()).hasValue(13.0 / 11);
        assertThat(planner.seed(board, new BagBinding(BAG, "place", false))
                        .verdict()
                        .bound())
                .isEmpty();

        Board narrow = board();
        narrow.jobs.get(2).range = List.of(0);
        Board partial = planner.seed(narrow, new BagBinding(BAG, "place", true));
        assertThat(partial.places()).containsExactly(0, 1, Board.NOWHERE, 0);
        assertThat(partial.verdict().gap()).isEmpty();
    }

    private void assertRefused(Knapsack stated, String variable, String... words) {
        assertThatThrownBy(() -> planner.seed(board(), new BagBinding(stated, variable, true)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void aWrongBindingIsRefused() {
        assertRefused(BAG, "bag", "sets \"bag\" of J0", "Required.place");
        assertRefused(new Knapsack(BAG.weights(), List.of(14, 11, 10, 2), 10), "place", "disagree");
        assertRefused(new Knapsack(BAG.weights(), BAG.values(), 7), "place", "a rule that the score does not have");
    }

    private static final class FleetBinding implements ProblemBinding<Fleet, Packing> {
        @Override
        public ScoreLevel costLevel() {
            return ScoreLevel.soft(1);
        }

        @Override
        public double scoreUnitsPerCost(Fleet fleet) {
            return 100;
        }

        @Override
        public BinPacking problem(Fleet fleet) {
            BinPacking.Builder problem = BinPacking.builder()
                    .bin(BinType.named("van")
                            .capacity(Fleet.PAYLOAD)
                            .cost(12.34)
                            .count(fleet.vans.size()));
            for (int crate = 0; crate < fleet.crates.size(); crate++) {
                problem.item(Item.named(String.valueOf(crate)).size(fleet.crates.get(crate).weight));
            }
            return problem.build();
        }

        @Override
        public void write(Fleet fleet, Packing plan, Variables variables) {
            int van = 0;
            for (Pattern pattern : plan.patterns()) {
                List<Fleet.Crate> load = pattern.items().keySet().stream()
                        .map(id -> fleet.crates.get(Integer.parseInt(id)))
                        .toList();
                variables.set(fleet.vans.get(van++), "load", load);
            }
        }
    }

    @Test
    void aListVariableIsFilledAndRefilled() {
        for (boolean isLoaded : new boolean[] {false, true}) {
            List<Verdict> verdicts = new ArrayList<>();
            Fleet solved = planner.seed(
                    Fleet.of(isLoaded, 7, 6, 5, 5, 4, 3),
                    Seeding.of(new FleetBinding()).listener((fleet, verdict) -> verdicts.add(verdict)));
            assertThat(solved.overload()).isZero();
            assertThat(solved.cents()).isEqualTo(3702);
            assertThat(solved.crates).allMatch(crate -> crate.van.load.contains(crate));
            assertThat(solved.vans).flatMap(van -> van.load).hasSize(6);
            assertThat(verdicts.get(0).bound().orElseThrow())
                    .isLessThanOrEqualTo(3702)
                    .isCloseTo(3702, within(1e-3));
        }
    }

    private static final class TrainBinding implements ProblemBinding<Train, Packing> {
        @Override
        public ScoreLevel costLevel() {
            return ScoreLevel.SOFT;
        }

        @Override
        public BinPacking problem(Train train) {
            BinPacking.Builder problem =
                    BinPacking.builder().bin(BinType.named("engine").capacity(10));
            for (int wagon = 0; wagon < train.wagons.size(); wagon++) {
                problem.item(Item.named(String.valueOf(wagon)).size(train.wagons.get(wagon).weight));
            }
            return problem.build();
        }

        @Override
        public void write(Train train, Packing plan, Variables variables) {
            int engine = 0;
            for (Pattern pattern : plan.patterns()) {
                Train.Vehicle ahead = train.engines.get(engine++);
                for (String id : pattern.items().keySet()) {
                    Train.Wagon wagon = train.wagons.get(Integer.parseInt(id));
                    variables.set(wagon, "ahead", ahead);
                    ahead = wagon;
                }
            }
        }
    }

    @Test
    void chainsAreBuiltAndRebuilt() {
        for (boolean isCoupled : new boolean[] {false, true}) {
            Train solved = planner.seed(Train.of(isCoupled, 7, 6, 5, 5, 4, 3), new TrainBinding());
            assertThat(solved.loads().values()).containsExactly(10, 10, 10);
            assertThat(solved.wagons)
                    .map(wagon -> wagon.ahead)
                    .doesNotContainNull()
                    .doesNotHaveDuplicates();
        }
    }
}
