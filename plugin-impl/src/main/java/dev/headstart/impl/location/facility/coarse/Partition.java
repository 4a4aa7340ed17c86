package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.location.facility.network.Blocks;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.network.Places;
import dev.headstart.location.facility.Customer;
import dev.headstart.spi.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Divides the customers into as many cells as are asked for, by halving the most blurred ones again and again.
 *
 * <p>A cell's blur is its demand times its spread. What a site spends on its customers is also their demand times their
 * spread, and is about the same for all open sites. So equal blurs give each open site about as many cells, in a city
 * as in a desert. A penalty counts as a fourth coordinate: the distance at which it is cheaper than service.
 */
final class Partition {
    private static final int AXES = 4;
    private static final int STRIDE = AXES + 1;

    /** A round halves the cells whose blur is at least this part of the greatest. */
    private static final double ROUND = 0.4;

    /** The customers, so that each cell is a range. Halving a cell reorders only its own range. */
    final int[] order;

    private final Network network;
    private final Places places;

    /** By place in the order: the coordinates and the weight. */
    private final double[] points;

    private final List<Cell> roots = new ArrayList<>();

    /** Customers can be merged only with their own kind. One with a lane or a fixed site is a kind of its own. */
    private record Kind(int loner, int redundancy, Optional<String> commodity, boolean mustServe) {}

    /** Penalties that reach beyond a straight line of this length are not told apart. */
    Partition(Network network, double longestLine, Context context) {
        this.network = network;
        places = network.places();
        Map<Kind, IntStream.Builder> kinds = new LinkedHashMap<>();
        for (int index = 0; index < network.customerCount; index++) {
            Customer customer = network.problem.customers().get(index);
            int loner = places.listedSites[index].length > 0 ? index : -1;
            Kind kind = new Kind(loner, customer.redundancy(), customer.commodity(), network.mustServe(index));
            kinds.computeIfAbsent(kind, unused -> IntStream.builder()).add(index);
        }
        order = new int[network.customerCount];
        int filled = 0;
        for (IntStream.Builder kind : kinds.values()) {
            int[] members = kind.build().toArray();
            System.arraycopy(members, 0, order, filled, members.length);
            roots.add(new Cell(filled, filled + members.length));
            filled += members.length;
        }
        double meanRate = Arrays.stream(places.rates).average().orElse(0);
        double leastWeight = meanRate > 0 ? 1e-6 * meanRate : 1;
        points = new double[STRIDE * order.length];
        Blocks.forEach(context, order.length, place -> {
            int customer = order[place];
            System.arraycopy(places.customers, 3 * customer, points, STRIDE * place, 3);
            double weight = Math.max(leastWeight, places.rates[customer]);
            points[STRIDE * place + 3] = Math.min(longestLine, places.line(network.penalties[customer] / weight));
            points[STRIDE * place + AXES] = weight;
        });
        Blocks.forEach(context, roots.size(), root -> measure(roots.get(root)));
    }

    /** The number of cells that cannot be merged any further. */
    int leastCount() {
        return roots.size();
    }

    /** This many cells, neighbours next to each other; more if there are more kinds, fewer if customers coincide. */
    List<Cell> cells(int count, Context context) {
        List<Cell> cells = roots;
        while (cells.size() < count) {
            double least =
                    ROUND * cells.stream().mapToDouble(cell -> cell.blur).max().orElse(0);
            List<Cell> chosen = cells.stream()
                    .filter(cell -> cell.blur > 0 && cell.blur >= least)
                    .toList();
            if (chosen.size() > count - cells.size()) {
                chosen = chosen.stream()
                        .sorted(Comparator.comparingDouble(cell -> -cell.blur))
                        .limit(count - cells.size())
                        .sorted(Comparator.comparingInt(cell -> cell.from))
                        .toList();
            }
            if (chosen.isEmpty()) {
                break;
            }
            cells = halved(cells, chosen, context);
        }
        return cells;
    }

    /** A cell for each customer, in the order of these cells. */
    List<Cell> singles(Context context) {
        Cell[] singles = new Cell[order.length];
        Blocks.forEach(context, singles.length, place -> singles[place] = measure(new Cell(place, place + 1)));
        return List.of(singles);
    }

    private List<Cell> halved(List<Cell> cells, List<Cell> chosen, Context context) {
        context.parallel(chosen.size(), index -> halve(chosen.get(index)));
        List<Cell> finer = new ArrayList<>(cells.size() + chosen.size());
        int next = 0;
        for (Cell cell : cells) {
            if (next < chosen.size() && chosen.get(next).from == cell.from) {
                finer.addAll(chosen.get(next++).parts);
            } else {
                finer.add(cell);
            }
        }
        return finer;
    }

    /** Adds the cells that halving this one so many times gives. Different cells may be worked on at once. */
    void addParts(Cell cell, int halvings, List<Cell> parts) {
        if (halvings == 0 || cell.blur == 0) {
            parts.add(cell);
            return;
        }
        halve(cell);
        for (Cell part : cell.parts) {
            addParts(part, halvings - 1, parts);
        }
    }

    private void halve(Cell cell) {
        if (!cell.parts.isEmpty()) {
            return;
        }
        int middle = cell.from;
        for (int end = cell.to; middle < end; ) {
            if (points[STRIDE * middle + cell.axis] < cell.pivot) {
                middle++;
            } else if (points[STRIDE * --end + cell.axis] < cell.pivot) {
                swap(middle++, end);
            }
        }
        middle = middle == cell.from || middle == cell.to ? (cell.from + cell.to) >>> 1 : middle;
        cell.parts = List.of(measure(new Cell(cell.from, middle)), measure(new Cell(middle, cell.to)));
    }

    private void swap(int one, int other) {
        int customer = order[one];
        order[one] = order[other];
        order[other] = customer;
        for (int offset = 0; offset < STRIDE; offset++) {
            double value = points[STRIDE * one + offset];
            points[STRIDE * one + offset] = points[STRIDE * other + offset];
            points[STRIDE * other + offset] = value;
        }
    }

    /** Sums are taken from the first member, so that coinciding customers have no spread at all. */
    private Cell measure(Cell cell) {
        int first = STRIDE * cell.from;
        double weight = 0;
        double[] sums = new double[2 * AXES];
        for (int at = first; at < STRIDE * cell.to; at += STRIDE) {
            weight += points[at + AXES];
            for (int axis = 0; axis < AXES; axis++) {
                double offset = points[at + axis] - points[first + axis];
                sums[axis] += points[at + AXES] * offset;
                sums[AXES + axis] += points[at + AXES] * offset * offset;
            }
        }
        double widest = -1;
        double spread = 0;
        for (int axis = 0; axis < AXES; axis++) {
            double mean = sums[axis] / weight;
            double variance = Math.max(0, sums[AXES + axis] / weight - mean * mean);
            if (variance > widest) {
                widest = variance;
                cell.axis = axis;
                cell.pivot = points[first + axis] + mean;
            }
            cell.centre[axis] = axis < 3 ? points[first + axis] + mean : spread;
            spread += variance;
        }
        measureMembers(cell);
        cell.blur = spread > 0 ? weight * places.distance(spread) : 0;
        return cell;
    }

    private void measureMembers(Cell cell) {
        double longest = 0;
        for (int place = cell.from; place < cell.to; place++) {
            double across = points[STRIDE * place] - cell.centre[0];
            double along = points[STRIDE * place + 1] - cell.centre[1];
            double up = points[STRIDE * place + 2] - cell.centre[2];
            double square = across * across + along * along + up * up;
            longest = square > longest ? square : longest;
            cell.rate += places.rates[order[place]];
            cell.demand += network.demands[order[place]];
        }
        cell.radius = Math.sqrt(longest);
    }
}
