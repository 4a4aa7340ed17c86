package dev.headstart.impl.location.facility.capacitated.tree;

import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.Tree;
import dev.headstart.location.facility.FacilityLocation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The sites of a tree, divided among as few paths as cover them: half the leaves of the subtree that they span.
 *
 * <p>Each leaf is paired with the one half-way round in depth-first order, and a site belongs to the first path through
 * its node. So the sites of any subtree form one stretch of each path, which is all that the rounding needs.
 */
final class SitePaths {
    private static final double TINY = 1e-9;

    private final UnitCosts costs;
    private final Tree tree;
    private final List<List<Integer>> sitesAt = new ArrayList<>();
    private final List<int[]> paths = new ArrayList<>();

    SitePaths(UnitCosts costs) {
        this.costs = costs;
        tree = costs.problem().distance().flatMap(Distance::tree).orElseThrow();
        for (int node = 0; node < tree.nodeCount(); node++) {
            sitesAt.add(new ArrayList<>());
        }
        for (int site : costs.sites()) {
            sitesAt.get(node(costs.problem().sites().get(site).position())).add(site);
        }
        int[] leaves = leaves();
        boolean[] covered = new boolean[tree.nodeCount()];
        for (int leaf = 0; leaf < (leaves.length + 1) / 2; leaf++) {
            IntStream.Builder sites = IntStream.builder();
            for (int node : between(leaves[leaf], leaves[leaf + leaves.length / 2])) {
                if (!covered[node]) {
                    sitesAt.get(node).forEach(sites::add);
                }
                covered[node] = true;
            }
            paths.add(sites.build().toArray());
        }
    }

    private int node(Optional<Position> position) {
        return tree.nodeIndex(((Position.Node) position.orElseThrow()).id());
    }

    /** The nodes with sites that have further sites in at most one direction. */
    private int[] leaves() {
        int[] below = new int[tree.nodeCount()];
        int[] directions = new int[below.length];
        for (int node = below.length - 1; node >= 0; node--) {
            below[node] += sitesAt.get(node).size();
            if (node > 0 && below[node] > 0) {
                below[tree.parent(node)] += below[node];
                directions[tree.parent(node)]++;
                directions[node] += below[node] < costs.sites().length ? 1 : 0;
            }
        }
        return IntStream.range(0, below.length)
                .filter(node -> !sitesAt.get(node).isEmpty() && directions[node] <= 1)
                .toArray();
    }

    /** A parent comes before its children, so the later of two nodes is never the other's ancestor. */
    private List<Integer> between(int start, int end) {
        List<Integer> up = new ArrayList<>();
        Deque<Integer> down = new ArrayDeque<>();
        int from = start;
        int to = end;
        while (from != to) {
            if (from > to) {
                up.add(from);
                from = tree.parent(from);
            } else {
                down.push(to);
                to = tree.parent(to);
            }
        }
        up.add(from);
        up.addAll(down);
        return up;
    }

    /** The factor of the rounding: one more than the number of paths. */
    int factor() {
        return Math.max(1, paths.size()) + 1;
    }

    /** Where a customer's cost falls on the way out from it, if it does anywhere, in a sentence. */
    Optional<String> fallingCost(int customer) {
        FacilityLocation problem = costs.problem();
        double[] row = new double[problem.siteCount()];
        problem.serviceCosts(customer, row);
        // By node: the last site on the way to it, or -2 before the node is visited.
        int[] passed = new int[tree.nodeCount()];
        Arrays.fill(passed, -2);
        List<int[]> steps = new ArrayList<>();
        int previous = -1;
        for (int node = node(problem.customers().get(customer).position()); node >= 0; node = tree.parent(node)) {
            steps.add(new int[] {previous, node});
            passed[node] = -1;
            previous = node;
        }
        for (int node = 1; node < passed.length; node++) {
            if (passed[node] == -2) {
                steps.add(new int[] {tree.parent(node), node});
            }
        }
        for (int[] step : steps) {
            int dearest = step[0] < 0 ? -1 : passed[step[0]];
            for (int site : sitesAt.get(step[1])) {
                dearest = dearest < 0 || row[site] > row[dearest] ? site : dearest;
            }
            for (int site : sitesAt.get(step[1])) {
                if (row[site] < row[dearest]) {
                    return Optional.of("The factor needs costs that never fall along the tree, but for "
                            + problem.customers().get(customer) + ", "
                            + problem.sites().get(site)
                            + " is cheaper than " + problem.sites().get(dearest) + ", which is on the way to it.");
                }
            }
            passed[step[1]] = dearest;
        }
        return Optional.empty();
    }

    /**
     * Scales the openings by the factor, lays them end to end along each path, and opens the sites that a comb with
     * teeth one apart touches. The comb is put where it costs least, which is no more than its mean.
     */
    boolean[] round(double[] openings) {
        boolean[] open = new boolean[openings.length];
        for (int[] path : paths) {
            double[] ends = new double[path.length + 1];
            for (int place = 0; place < path.length; place++) {
                double scaled = factor() * openings[path[place]];
                open[path[place]] = scaled >= 1 - TINY;
                ends[place + 1] = ends[place] + (open[path[place]] || scaled < TINY ? 0 : scaled);
            }
            double shift = cheapestShift(path, ends);
            for (int place = 0; place < path.length; place++) {
                open[path[place]] |= isTouched(ends, place, shift);
            }
        }
        return open;
    }

    private double cheapestShift(int[] path, double[] ends) {
        double[] marks =
                Arrays.stream(ends).map(end -> end % 1).distinct().sorted().toArray();
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int mark = 0; mark < marks.length; mark++) {
            double next = mark + 1 < marks.length ? marks[mark + 1] : 1;
            double shift = (marks[mark] + next) / 2;
            double cost = 0;
            for (int place = 0; place < path.length; place++) {
                cost += isTouched(ends, place, shift) ? costs.openingCost(path[place]) : 0;
            }
            // A sliver between two marks is only the solver's noise.
            if (next - marks[mark] > 10 * TINY && cost < least) {
                least = cost;
                best = shift;
            }
        }
        return best;
    }

    private static boolean isTouched(double[] ends, int place, double shift) {
        return Math.floor(ends[place + 1] - shift) > Math.floor(ends[place] - shift);
    }
}
