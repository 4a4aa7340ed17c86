package dev.headstart.impl.replenishment.echelon;

import dev.headstart.impl.lagrange.Subproblem;
import dev.headstart.replenishment.echelon.DemandPrices;
import dev.headstart.spi.Context;
import java.util.Arrays;
import java.util.function.Consumer;

/** The problem with each demand at a price: an order is placed if the retailers would pay more than it costs. */
final class PricedOrders implements Subproblem {
    static final byte FREE = 0;
    static final byte PLACED = 1;
    static final byte RULED_OUT = -1;

    private static final int ROWS_IN_A_BLOCK = 4000;
    private static final int MOST_BLOCKS = 16;

    /** By order: what a case of the proof has decided. */
    final byte[] decisions;

    /** By order: its cost less its income in the last solve. */
    final double[] reducedCost;

    /** By order: the running average of the relaxed solutions. */
    final double[] fraction;

    /** The same for the shipments by retailer and period, where warehouses hold no stock. */
    final double[] shipmentFraction;

    private final Chain chain;
    private final PricedRetailers[] blocks;
    private final boolean[] placed;
    private final double[] shipments;
    private final double[] strides;
    private Context context;
    private boolean mayStop;
    private boolean wasStopped;

    PricedOrders(Chain chain, double[] strides, Context context) {
        this.chain = chain;
        this.strides = strides;
        this.context = context;
        int count = Math.max(1, Math.min(Math.min(MOST_BLOCKS, chain.retailers), strides.length / ROWS_IN_A_BLOCK));
        blocks = new PricedRetailers[count];
        for (int block = 0; block < count; block++) {
            long retailers = chain.retailers;
            blocks[block] = new PricedRetailers(
                    chain, (int) (retailers * block / count), (int) (retailers * (block + 1) / count));
        }
        decisions = new byte[chain.orders];
        reducedCost = new double[chain.orders];
        fraction = new double[chain.orders];
        placed = new boolean[chain.orders];
        shipments = new double[chain.holdsStock ? 0 : strides.length];
        shipmentFraction = new double[shipments.length];
    }

    /** Goes on in another turn. */
    void moveTo(Context turn) {
        context = turn;
    }

    /** Takes a step of the volume algorithm. If a stop cuts it short, the bound and the fractions stay. */
    void stoppably(Runnable step) {
        mayStop = true;
        step.run();
        mayStop = false;
        wasStopped = false;
    }

    private void forEachBlock(Consumer<PricedRetailers> action) {
        context.parallel(blocks.length, block -> {
            if (!isStopped()) {
                action.accept(blocks[block]);
            }
        });
        wasStopped = isStopped();
    }

    private boolean isStopped() {
        return mayStop && blocks.length > 1 && context.shouldStop();
    }

    @Override
    public double solve(double[] prices, double[] slope) {
        forEachBlock(block -> block.collect(prices));
        double value = 0;
        for (double price : prices) {
            value += price;
        }
        for (int order = 0; order < placed.length; order++) {
            double reduced = chain.orderCost[order];
            for (PricedRetailers block : blocks) {
                reduced -= block.income[order];
            }
            reducedCost[order] = reduced;
            placed[order] = decisions[order] == PLACED || (decisions[order] == FREE && reduced <= 0);
            value += placed[order] ? reduced : 0;
        }
        forEachBlock(block -> block.serve(prices, placed, slope, shipments));
        blocks[0].work += 10L * prices.length;
        return wasStopped ? Double.NEGATIVE_INFINITY : value;
    }

    @Override
    public void blend(double weight) {
        if (wasStopped) {
            return;
        }
        for (int order = 0; order < placed.length; order++) {
            fraction[order] += weight * ((placed[order] ? 1 : 0) - fraction[order]);
        }
        for (int row = 0; row < shipments.length; row++) {
            shipmentFraction[row] += weight * (shipments[row] - shipmentFraction[row]);
        }
    }

    @Override
    public double lowestPrice(int row) {
        int retailer = row / chain.periods;
        double demand = chain.demand[retailer][row % chain.periods];
        return demand == 0 ? 0 : demand * chain.transport[retailer][chain.lanes[retailer][0]];
    }

    @Override
    public double highestPrice(int row) {
        return chain.demand[row / chain.periods][row % chain.periods] == 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double stride(int row) {
        return strides[row];
    }

    /** The orders whose fraction is at least this much, with what it takes to make them suffice. */
    boolean[] roundAt(double threshold) {
        boolean[] orders = new boolean[fraction.length];
        for (int order = 0; order < orders.length; order++) {
            orders[order] = fraction[order] >= threshold;
        }
        return chain.repair(orders);
    }

    /** The same, where a warehouse orders whenever the running sum of its fractions passes the threshold again. */
    boolean[] roundSums(double threshold) {
        boolean[] orders = new boolean[fraction.length];
        double mass = 0;
        for (int order = 0; order < orders.length; order++) {
            mass = (order % chain.periods == 0 ? 0 : mass) + fraction[order];
            orders[order] = mass >= threshold;
            mass -= orders[order] ? 1 : 0;
        }
        return chain.repair(orders);
    }

    /** The work done since the last call. */
    long takeWork() {
        long done = 0;
        for (PricedRetailers block : blocks) {
            done += block.work;
            block.work = 0;
        }
        return done;
    }

    /** Flat prices as a witness. */
    static DemandPrices witness(Chain chain, double[] prices) {
        double[][] rows = new double[chain.retailers][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(prices, row * chain.periods, (row + 1) * chain.periods));
        return DemandPrices.of(rows);
    }
}
