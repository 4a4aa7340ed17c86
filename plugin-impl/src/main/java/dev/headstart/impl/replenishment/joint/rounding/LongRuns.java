package dev.headstart.impl.replenishment.joint.rounding;

import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Breaks up long runs of fractional orders of one item, so that making them whole costs a number of orders that grows
 * only with the logarithm of the horizon. Suriyanarayana, Sivashankar, Gollapudi and Shmoys (2023), section 5.2.3.
 *
 * <p>A run is cut by rounding up evenly spaced orders. The LP is then solved again, with every stretch that held a
 * whole order still holding one. Its vertex has fewer runs than there are pieces, so most pieces become whole.
 */
final class LongRuns {
    private final Requests requests;
    private final RequestProgram program;
    private final int groups;

    /** What the orders that were rounded up have added to the cost. */
    double roundedUp;

    LongRuns(Requests requests, RequestProgram program) {
        this.requests = requests;
        this.program = program;
        groups = requests.groups;
    }

    /** A solution without a run that holds 16(C + 1) orders, for C groups; or the last one before an LP failed. */
    Fractions shorten(Fractions start, Run<?> run) {
        Fractions fractions = start;
        for (int item = 0; item < requests.items; item++) {
            for (int[] cuts = cuts(fractions.ordered[item]); cuts.length > 0; cuts = cuts(fractions.ordered[item])) {
                double[] orders = fractions.ordered[item].clone();
                double added = 0;
                for (int period : cuts) {
                    added += (1 - orders[period]) * requests.itemCost(item, period);
                    orders[period] = 1;
                }
                keepStretches(item, orders);
                Optional<Fractions> next = program.solve(run);
                if (next.isEmpty()) {
                    return fractions;
                }
                roundedUp += added;
                fractions = next.get();
            }
        }
        return fractions;
    }

    /** Where to cut the first run that is too long: 2C + 1 periods, or none. */
    private int[] cuts(double[] orders) {
        List<Integer> ends = new ArrayList<>();
        double mass = 0;
        double stretch = 0;
        for (int period = 0; period <= orders.length; period++) {
            if (period < orders.length && orders[period] < 1) {
                mass += orders[period];
                stretch += orders[period];
                if (stretch >= 1 - Fractions.TOLERANCE) {
                    ends.add(period);
                    stretch = 0;
                }
            } else if (mass >= 16 * (groups + 1)) {
                int spacing = ends.size() / (2 * groups + 2);
                return IntStream.rangeClosed(1, 2 * groups + 1)
                        .map(cut -> ends.get(cut * spacing - 1))
                        .toArray();
            } else {
                ends.clear();
                mass = 0;
                stretch = 0;
            }
        }
        return new int[0];
    }

    private void keepStretches(int item, double[] orders) {
        program.limitOrders(item, 0, orders.length, 0, Arrays.stream(orders).sum() + Fractions.TOLERANCE / 10);
        for (int from = 0; from < orders.length; from++) {
            if (orders[from] == 0 || orders[from] == 1) {
                program.fixOrder(item, from, orders[from]);
                continue;
            }
            double mass = 0;
            int to = from;
            while (to < orders.length && mass < 1 - Fractions.TOLERANCE) {
                mass += orders[to++];
            }
            if (mass >= 1 - Fractions.TOLERANCE) {
                program.limitOrders(item, from, to, Math.min(1, mass), Double.POSITIVE_INFINITY);
            }
        }
    }
}
