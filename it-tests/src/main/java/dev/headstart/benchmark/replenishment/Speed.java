package dev.headstart.benchmark.replenishment;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.benchmark.FreshJvm;
import dev.headstart.benchmark.Table;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Cold solves in a JVM of their own: the growth of time with the items. */
public final class Speed {
    private static final double GAP = 0.01;

    private record Timed(double seconds, double gap) {}

    private Speed() {}

    /**
     * Solves one problem, and prints the seconds and the gap. Takes data, rules, items, periods, seed and gap target.
     */
    public static void main(String[] arguments) {
        int[] numbers = Stream.of(arguments)
                .skip(2)
                .limit(3)
                .mapToInt(Integer::parseInt)
                .toArray();
        Instances.Rules rules = Instances.Rules.valueOf(arguments[1]);
        JointReplenishment problem = Instances.of(Path.of(arguments[0]), rules, numbers[0], numbers[1], numbers[2]);
        double target = Double.parseDouble(arguments[5]);
        Outcome<OrderPlan> outcome =
                Headstart.load().solve(problem, target > 0 ? Options.defaults().stopAtGap(target) : Options.defaults());
        System.out.println(outcome.elapsed().toNanos() / 1e9 + " "
                + outcome.orElseThrow().certificate().gap());
    }

    private static Timed cold(Path data, Instances.Rules rules, int items, int periods, int seed, double target) {
        String[] arguments = Stream.of(data, rules, items, periods, seed, target)
                .map(String::valueOf)
                .toArray(String[]::new);
        String[] words = FreshJvm.lastLine("512m", Speed.class, arguments).split(" ", -1);
        return new Timed(Double.parseDouble(words[0]), Double.parseDouble(words[1]));
    }

    static void scale(Path data) {
        Table table = Table.titled(
                "104 periods in a 512 MiB heap, cold",
                "set",
                "items",
                "to a gap of 1%",
                "default run",
                "its gap",
                "ms an item");
        for (int items : new int[] {250, 500, 1000, 2000}) {
            Timed quick = cold(data, Instances.Rules.PLAIN, items, 104, 100, GAP);
            scaleRow(
                    table,
                    "demand and costs",
                    items,
                    Table.decimal(quick.seconds, 2) + " s",
                    cold(data, Instances.Rules.PLAIN, items, 104, 100, 0));
        }
        scaleRow(table, "packs, minimums, lead times", 2000, "", cold(data, Instances.Rules.TERMS, 2000, 104, 100, 0));
        scaleRow(table, "truck capacity", 2000, "", cold(data, Instances.Rules.TRUCK, 2000, 104, 100, 0));
    }

    private static void scaleRow(Table table, String set, int items, String quick, Timed whole) {
        table.row(
                set,
                items,
                quick,
                Table.decimal(whole.seconds, 2) + " s",
                Table.percent(whole.gap),
                Table.decimal(1000 * whole.seconds / items, 2));
    }
}
