package dev.headstart.benchmark.bins;

import dev.headstart.Options;
import dev.headstart.benchmark.FreshJvm;
import dev.headstart.benchmark.Table;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Item;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** Large random problems: how the time of packing and checking grows, and what a default run makes of them. */
public final class Scale {
    private static final int REPEATS = 3;
    private static final int FEWEST = 12_500;
    private static final int MOST = 200_000;
    private static final int CAPACITY = 1_000_000;
    /** Timings of a few milliseconds vary, and large problems leave the processor's caches. */
    private static final double LEEWAY = 2;

    private Scale() {}

    static void run() {
        Table growth = Table.titled(
                "Packing and checking, every item different",
                "dimensions",
                "items",
                "ms",
                "ns / (n log2 n)",
                "target: at most twice the first");
        for (int dimensions : new int[] {1, 3}) {
            seconds(distinct(MOST / 4, dimensions));
            double first = 0;
            for (int items = FEWEST; items <= MOST; items *= 2) {
                double seconds = seconds(distinct(items, dimensions));
                double rate = 1e9 * seconds / (items * Math.log(items) / Math.log(2));
                first = items == FEWEST ? rate : first;
                growth.row(
                        dimensions,
                        items,
                        Table.decimal(1000 * seconds, 0),
                        Table.decimal(rate, 0),
                        Table.target(Table.decimal(LEEWAY * first, 0), rate <= LEEWAY * first));
            }
        }
        Table cold = Table.titled(
                "The default run in a new JVM", "problem", "first fit", "bins", "bound", "gap", "s", "verify s");
        for (String dimensions : List.of("0", "1", "3")) {
            cold.row(FreshJvm.lastLine("1g", Scale.class, dimensions));
        }
    }

    /** The least time of first fit alone, which includes the checker's test of the plan and its first bound. */
    private static double seconds(BinPacking problem) {
        Options options = Options.defaults().algorithm(problem.dimensions() == 1 ? "bin-ffd" : "vector-bin-ffd");
        double least = Double.POSITIVE_INFINITY;
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            least = Math.min(least, Solved.of(problem, options).seconds());
        }
        return least;
    }

    private static BinPacking distinct(int items, int dimensions) {
        SplittableRandom random = new SplittableRandom(items);
        BinPacking.Builder builder = BinPacking.builder()
                .bin(BinType.named("bin").capacity(Collections.nCopies(dimensions, BigDecimal.valueOf(CAPACITY))));
        for (int item = 0; item < items; item++) {
            builder.item(Item.named("item" + item)
                    .size(random.longs(dimensions, CAPACITY / 10, CAPACITY / 2)
                            .mapToObj(BigDecimal::valueOf)
                            .toList()));
        }
        return builder.build();
    }

    private static BinPacking cuttingList() {
        SplittableRandom random = new SplittableRandom(50);
        int[] counts = new int[50];
        random.ints(100_000, 0, counts.length).forEach(length -> counts[length]++);
        int[] lengths = random.ints(300, 3500).distinct().limit(counts.length).toArray();
        BinPacking.Builder builder =
                BinPacking.builder().bin(BinType.named("bar").capacity(6000));
        for (int length = 0; length < counts.length; length++) {
            builder.item(Item.named("cut" + length).size(lengths[length]).count(counts[length]));
        }
        return builder.build();
    }

    /** Prints the cells of one default run: on 100,000 items in some dimensions, or for 0 on the cutting list. */
    public static void main(String[] arguments) {
        int dimensions = Integer.parseInt(arguments[0]);
        BinPacking problem = dimensions == 0 ? cuttingList() : distinct(100_000, dimensions);
        Solved solved = Solved.of(problem, Options.defaults());
        Solved firstFit = Solved.of(problem, Options.defaults().algorithm("vector-bin-ffd"));
        System.out.println(String.join(
                " | ",
                dimensions == 0
                        ? "100,000 pieces in 50 lengths"
                        : "100,000 different items in " + dimensions + (dimensions == 1 ? " dimension" : " dimensions"),
                Table.decimal(firstFit.certificate().cost(), 0),
                Table.decimal(solved.certificate().cost(), 0),
                Table.decimal(solved.certificate().bound(), 0),
                Table.percent(solved.certificate().gap()),
                Table.decimal(solved.seconds(), 2),
                Table.decimal(solved.verifySeconds(), 2)));
    }
}
