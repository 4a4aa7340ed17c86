package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.location.facility.network.Blocks;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.network.Places;
import dev.headstart.spi.Context;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A first choice of sites in a few passes over the customers: the best site for each cell, with the number of cells
 * that looks cheapest. It ignores capacities, and is never cut short, as it is what a stopped solve falls back on.
 */
final class Sketch {
    private static final double GROWTH = 1.5;

    final boolean[] open;

    /** A straight line that is longer than nearly any delivery. */
    final double longLine;

    private final double cost;

    private Sketch(Network network, List<Cell> cells, int[] order, Context context) {
        Places places = network.places();
        int[] sites = new int[cells.size()];
        Blocks.forEach(context, sites.length, index -> {
            Cell cell = cells.get(index);
            sites[index] = network.finder().bestAlone(cell.centre, cell.rate);
        });
        open = network.forcedOpen.clone();
        int allowed = network.maxOpen - count(open);
        double total = 0;
        double longest = 0;
        for (int index = 0; index < sites.length; index++) {
            Cell cell = cells.get(index);
            int site = sites[index];
            if (site < 0 || places.listedSites[order[cell.from]].length > 0) {
                continue;
            }
            double square = places.square(cell.centre[0], cell.centre[1], cell.centre[2], site) + cell.centre[3];
            total += cell.rate * places.distance(square);
            longest = Math.max(longest, square);
            if (!open[site] && allowed-- > 0) {
                open[site] = true;
                total += network.openingCosts[site];
            }
        }
        boolean isInRange = places.distance(2 * longest) <= places.maxDistance;
        cost = allowed < 0 ? Double.NaN : isInRange ? total : Double.POSITIVE_INFINITY;
        longLine = 2 * Math.sqrt(longest);
    }

    static Sketch of(Network network, Partition partition, Context context) {
        int kinds = partition.leastCount();
        Sketch best = new Sketch(network, partition.cells(kinds, context), partition.order, context);
        for (int more = 1, worse = 0; worse < 2 && more < 2 * network.siteCount; more = (int) (more * GROWTH) + 1) {
            Sketch next = new Sketch(network, partition.cells(kinds + more, context), partition.order, context);
            if (Double.isNaN(next.cost)) {
                break; // more than maxOpen
            }
            worse = next.cost > best.cost ? worse + 1 : 0;
            best = next.cost <= best.cost ? next : best;
        }
        return best;
    }

    static int count(boolean[] open) {
        return (int) IntStream.range(0, open.length).filter(site -> open[site]).count();
    }
}
