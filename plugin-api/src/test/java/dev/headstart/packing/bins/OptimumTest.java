package dev.headstart.packing.bins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Plans, shortages and the witnesses without prices, against trying every packing. Sizes are in millionths. */
class OptimumTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final List<int[]> pieces = new ArrayList<>();
    private SplittableRandom random;
    private BinPacking problem;
    private Checker<Packing> checker;
    private int[][] capacities;
    private int[][] sizes;

    private void load(long seed) {
        random = new SplittableRandom(seed);
        int dimensions = random.nextInt(1, 3);
        capacities = new int[random.nextInt(1, 4)][];
        sizes = new int[random.nextInt(1, 4)][];
        pieces.clear();
        BinPacking.Builder builder = BinPacking.builder();
        for (int type = 0; type < capacities.length; type++) {
            capacities[type] = random.ints(dimensions, 5, 12).toArray();
            BinType bin = BinType.named("b" + type)
                    .capacity(decimals(capacities[type]))
                    .cost(random.nextInt(1, 40) / (seed % 2 == 0 ? 1.0 : 8.0));
            builder.bin(random.nextInt(3) == 0 ? bin : bin.count(random.nextInt(4)));
        }
        for (int item = 0; item < sizes.length; item++) {
            sizes[item] = random.ints(dimensions, 0, 9).toArray();
            int count = random.nextInt(4);
            builder.item(Item.named("i" + item).size(decimals(sizes[item])).count(count));
            for (int piece = 0; piece < count; piece++) {
                pieces.add(sizes[item]);
            }
        }
        problem = builder.build();
        checker = BinPacking.TYPE.checker(problem);
    }

    private static List<BigDecimal> decimals(int[] millionths) {
        return Arrays.stream(millionths)
                .mapToObj(value -> BigDecimal.valueOf(value, 6))
                .toList();
    }

    private int supply(int type) {
        return problem.bins().get(type).count().orElse(pieces.size());
    }

    private boolean fits(int set, int type) {
        int[] room = capacities[type].clone();
        for (int piece = 0; piece < pieces.size(); piece++) {
            for (int dimension = 0; dimension < room.length; dimension++) {
                room[dimension] -= (set >> piece & 1) * pieces.get(piece)[dimension];
            }
        }
        return Arrays.stream(room).allMatch(space -> space >= 0);
    }

    /** The least cost of each set of pieces, as one bin after another becomes available. */
    private double optimum() {
        double[] least = new double[1 << pieces.size()];
        Arrays.fill(least, 1, least.length, NEVER);
        for (int type = 0; type < capacities.length; type++) {
            int only = type;
            int[] loads = IntStream.range(1, least.length)
                    .filter(set -> fits(set, only))
                    .toArray();
            for (int bin = 0; bin < supply(type); bin++) {
                double[] before = least.clone();
                for (int load : loads) {
                    for (int set = load; set < least.length; set = set + 1 | load) {
                        least[set] = Math.min(
                                least[set],
                                before[set - load] + problem.bins().get(type).cost());
                    }
                }
            }
        }
        return least[least.length - 1];
    }

    private static double value(Proof proof) {
        return proof instanceof Proof.Bound bound ? bound.value() : NEVER;
    }

    @Test
    void enumerationProvesTheOptimumAndNothingProvesMore() {
        int shortages = 0;
        for (long seed = 0; seed < 600; seed++) {
            load(seed);
            double optimum = optimum();
            assertThat(value(checker.prove(Enumeration.ofAllPackings())))
                    .as("seed %d", seed)
                    .isEqualTo(optimum);
            assertThat(EnumerationCheck.leastCost(problem, seed % 50)).isIn(0.0, optimum);
            assertThat(value(checker.prove(checker.firstWitness()))).isLessThanOrEqualTo(optimum);
            int dimension = random.nextInt(problem.dimensions());
            int threshold = random.nextInt(8);
            double proven = value(checker.prove(SizeThreshold.of(dimension, BigDecimal.valueOf(threshold, 6))));
            assertThat(proven)
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(optimum)
                    .isBetween(byThreshold(dimension, threshold) - 1e-9, byThreshold(dimension, threshold));
            try {
                checker.prove(Shortage.of(random.ints(2, 0, sizes.length).toArray()));
                assertThat(optimum).as("seed %d", seed).isEqualTo(NEVER);
                shortages++;
            } catch (InvalidInputException refusal) {
                assertThat(refusal).hasMessageContaining("hold enough");
            }
        }
        assertThat(shortages).isGreaterThan(50);
    }

    private double byThreshold(int dimension, int given) {
        int largest = IntStream.range(0, capacities.length)
                .map(type -> supply(type) > 0 ? capacities[type][dimension] : 0)
                .reduce(0, Math::max);
        double threshold = Math.min(given, Math.ceil(largest / 2.0));
        int[] worths = IntStream.range(0, 12)
                .map(size -> size < threshold ? 0 : largest - size < threshold ? largest : size)
                .toArray();
        double[] least = new double
                [pieces.stream().mapToInt(size -> worths[size[dimension]]).sum() + 1];
        Arrays.fill(least, 1, least.length, NEVER);
        for (int type = 0; type < capacities.length; type++) {
            for (int bin = 0; bin < Math.min(supply(type), pieces.size()); bin++) {
                for (int need = least.length - 1; need > 0; need--) {
                    double rest = least[Math.max(0, need - worths[capacities[type][dimension]])];
                    least[need] = Math.min(
                            least[need], rest + problem.bins().get(type).cost());
                }
            }
        }
        return least[least.length - 1];
    }

    @Test
    void randomPlansGetTheRightVerdictAndCost() {
        int feasible = 0;
        for (long seed = 0; seed < 600; seed++) {
            load(seed);
            int[] homes = random.ints(pieces.size(), 0, 4).toArray();
            int[] used = new int[capacities.length];
            List<Pattern> patterns = new ArrayList<>(List.of(Pattern.of("b0", 0, Map.of("i0", 99))));
            boolean obeys = true;
            double cost = 0;
            for (int home : Arrays.stream(homes).distinct().toArray()) {
                int type = random.nextInt(capacities.length);
                int set = 0;
                Map<String, Integer> content = new HashMap<>();
                for (int piece = 0; piece < homes.length; piece++) {
                    int here = homes[piece] == home ? 1 : 0;
                    set |= here << piece;
                    content.merge("i" + Arrays.asList(sizes).indexOf(pieces.get(piece)), here, Integer::sum);
                }
                patterns.add(Pattern.of("b" + type, 1, content));
                obeys &= fits(set, type) && ++used[type] <= supply(type);
                cost += problem.bins().get(type).cost();
            }
            Evaluation evaluation = checker.evaluate(Packing.of(patterns));
            assertThat(evaluation.isFeasible()).as("seed %d", seed).isEqualTo(obeys);
            assertThat(evaluation.cost()).isEqualTo(cost);
            feasible += obeys ? 1 : 0;
        }
        assertThat(feasible).isBetween(100, 500);
    }
}
