package dev.headstart.benchmark.revealing;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.benchmark.Table;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;

/** Solves the factor-revealing programs, and runs the algorithms on their worst cases. Arguments: the sizes. */
public final class Main {
    private static final double OPENING_FACTOR = 1.45;

    private Main() {}

    /** Prints the tables, for 10 and 20 customers unless other numbers are given. */
    public static void main(String[] arguments) {
        if (!Arrays.stream(arguments).allMatch(argument -> argument.matches("[2-9]|[1-9][0-9]{1,2}"))) {
            System.err.println("Usage: it-tests/benchmark revealing [CUSTOMERS...], each from 2 to 999.");
            System.exit(2);
        }
        int[] sizes = arguments.length == 0
                ? new int[] {10, 20}
                : Arrays.stream(arguments).mapToInt(Integer::parseInt).toArray();
        Headstart headstart = Headstart.load();
        Table table = Table.titled(
                "Programs and worst cases",
                "algorithm",
                "costs",
                "customers",
                "lower program",
                "ratio reached",
                "factor stated",
                "upper program, proven");
        for (Greedy greedy : Greedy.values()) {
            for (Costs costs : Costs.values()) {
                for (int size : sizes) {
                    WorstCase worst = RevealingProgram.worstCase(greedy, costs, size);
                    Certificate reached = worst.run(headstart);
                    double best = headstart
                            .solve(worst.network())
                            .orElseThrow()
                            .certificate()
                            .cost();
                    table.row(
                            "`" + greedy.id() + "`",
                            costs.name().toLowerCase(Locale.ROOT),
                            size,
                            Table.decimal(
                                    RevealingProgram.lower(greedy, costs, size).value(), 5),
                            Table.decimal(reached.cost() / best, 3),
                            reached.guarantee().orElseThrow().factor(),
                            RevealingProgram.upper(greedy, costs, size)
                                    .provenLimit()
                                    .setScale(5, RoundingMode.CEILING));
                }
            }
        }
        Table service = Table.titled(
                "The service factor of `ufl-jms` on squared costs, for an opening factor of " + OPENING_FACTOR,
                "customers",
                "service factor");
        for (int size : sizes) {
            try {
                service.row(
                        size, Table.decimal(RevealingProgram.serviceFactor(Costs.SQUARED, size, OPENING_FACTOR), 5));
            } catch (IllegalArgumentException unbounded) {
                service.row(size, "unbounded");
            }
        }
    }
}
