package dev.headstart.report.internal.packing;

import dev.headstart.report.spi.Cell;
import dev.headstart.report.spi.Table;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** Counts all bins by how full they are. */
final class Fullness {
    private static final int[] FLOORS = {100, 99, 95, 90, 80, 70, 60, 50, 25, 0};
    private static final int MOST_CONTENTS = 30;

    private final long[] counts = new long[FLOORS.length];

    void add(double share, long bins) {
        int band = 0;
        while (100 * share < FLOORS[band] - 1e-10) {
            band++;
        }
        counts[band] += bins;
    }

    Table table(String measure) {
        Table table = Table.titled("Utilisation of the bins", "Filled", "Bins", "Share of the bins")
                .caption(measure);
        double total = (double) Arrays.stream(counts).sum();
        for (int band = 0; band < FLOORS.length; band++) {
            if (counts[band] > 0) {
                table.row(
                        Cell.text(band == 0 ? "100%" : FLOORS[band] + "% to under " + FLOORS[band - 1] + "%"),
                        Cell.number((double) counts[band]),
                        Cell.share((double) counts[band], total));
            }
        }
        return table;
    }

    /** The contents of a bin in words. */
    static String contents(Map<String, Integer> pieces) {
        String rest = pieces.size() > MOST_CONTENTS ? " and " + (pieces.size() - MOST_CONTENTS) + " more items" : "";
        return pieces.entrySet().stream()
                .limit(MOST_CONTENTS)
                .map(item -> item.getValue() + " × " + item.getKey())
                .collect(Collectors.joining(", ", "", rest));
    }
}
