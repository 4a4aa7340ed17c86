package dev.headstart.impl.replenishment.echelon;

import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Witness;
import dev.headstart.replenishment.echelon.OrderTree;
import dev.headstart.spi.Context;
import dev.headstart.spi.Run;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Raises the bound by splitting the case with the least bound on a warehouse order, and finding prices for each side.
 *
 * <p>Every case's prices go into the witness, so the tree stops growing at a million numbers.
 */
final class OrderBranching {
    private static final long MOST_PRICES = 1_000_000;
    /** The checker's limit, in sums. */
    private static final double MOST_SUMS = 5e8;

    private static final int MOST_CASES = 4000;
    private static final int STEPS = 400;
    private static final VolumeAlgorithm.Pace PACE = new VolumeAlgorithm.Pace(0.1, 6, 1e-3);

    private static final class Case {
        final byte[] decisions;
        final int number;
        final List<Case> sides = new ArrayList<>(0);
        double[] prices;
        double bound;
        int order = OrderSet.NONE;
        boolean looksWhole = true;

        Case(byte[] decisions, double[] prices, double bound, int number) {
            this.decisions = decisions;
            this.prices = prices;
            this.bound = bound;
            this.number = number;
        }
    }

    private final Chain chain;
    private final PricedOrders subproblem;
    private final VolumeAlgorithm volume;
    private final OrderSet trial;
    private final Case root;
    private final PriorityQueue<Case> leaves = new PriorityQueue<>(
            Comparator.<Case>comparingDouble(leaf -> leaf.bound).thenComparingInt(leaf -> leaf.number));
    private int made;

    OrderBranching(Chain chain, Relaxation relaxation, Context context) {
        this.chain = chain;
        subproblem = new PricedOrders(chain, relaxation.strides, context);
        volume = new VolumeAlgorithm(subproblem, relaxation.strides.length);
        trial = new OrderSet(chain);
        root = new Case(new byte[chain.orders], relaxation.prices(), relaxation.bound(), made++);
        leaves.add(root);
    }

    <L extends Plan> void takeTurn(Planner<L> planner, long work, Run<L> run) {
        subproblem.moveTo(run);
        long limit = run.spent() + work;
        boolean growing = true;
        while (growing && run.spent() < limit && !run.shouldStop() && leaves.element().bound < enough(run)) {
            Case leaf = leaves.remove();
            if (leaf.looksWhole || isFull() || leaf.order == OrderSet.NONE) {
                double before = leaf.bound;
                raise(leaf, planner, run);
                boolean gained = leaf.bound - before > 0.1 * (run.bestCost() - before);
                leaf.looksWhole &= gained;
                growing = gained || (!isFull() && leaf.order != OrderSet.NONE);
                leaves.add(leaf);
            } else {
                split(leaf, planner, run);
            }
        }
        if (leaves.element().bound > run.bound()) {
            run.offer(witness());
        }
        if (growing && leaves.element().bound < enough(run)) {
            run.again();
        }
    }

    private boolean isFull() {
        long prices = (leaves.size() + 2L) * chain.retailers * chain.periods;
        // At worst it tries each order against each later demand, and with stock, by way of each shipment between them.
        double ways = chain.holdsStock ? (chain.periods + 5) / 6.0 : 1;
        double sums = (leaves.size() + 2.0) * chain.orders * chain.retailers * (3 + (chain.periods + 1) * ways);
        return leaves.size() >= MOST_CASES || prices > MOST_PRICES || sums > MOST_SUMS;
    }

    private static double enough(Run<?> run) {
        return run.bestCost() * (1 - 0.9 * run.gapTarget());
    }

    private <L extends Plan> void split(Case leaf, Planner<L> planner, Run<L> run) {
        for (byte decision : new byte[] {PricedOrders.RULED_OUT, PricedOrders.PLACED}) {
            Case side = new Case(leaf.decisions.clone(), leaf.prices, leaf.bound, made++);
            side.decisions[leaf.order] = decision;
            raise(side, planner, run);
            leaf.sides.add(side);
            leaves.add(side);
        }
        leaf.prices = new double[0];
    }

    /** Improves a case's prices, tries its fractional orders as a plan, and picks the order to split it on. */
    private <L extends Plan> void raise(Case leaf, Planner<L> planner, Run<L> run) {
        System.arraycopy(leaf.decisions, 0, subproblem.decisions, 0, chain.orders);
        volume.start(leaf.prices, PACE);
        double target = run.bestCost() + 0.3 * (run.bestCost() - leaf.bound);
        volume.run(target, STEPS, () -> volume.bound() >= enough(run) || run.shouldStop());
        leaf.prices = volume.prices();
        leaf.bound = volume.bound();
        if (leaf.bound < enough(run)) {
            trial.reset(subproblem.roundAt(0.5));
            planner.offer(trial, run);
        }
        double mostDoubt = -1;
        leaf.order = OrderSet.NONE;
        leaf.looksWhole = true;
        for (int order = 0; order < chain.orders; order++) {
            double doubt = subproblem.fraction[order] * (1 - subproblem.fraction[order]);
            if (leaf.decisions[order] == PricedOrders.FREE && doubt * chain.orderCost[order] > mostDoubt) {
                mostDoubt = doubt * chain.orderCost[order];
                leaf.order = order;
                leaf.looksWhole = doubt < 0.1;
            }
        }
        run.spend(subproblem.takeWork() + trial.takeWork());
    }

    private Witness witness() {
        if (root.sides.isEmpty()) {
            return PricedOrders.witness(chain, root.prices);
        }
        List<OrderTree.Node> nodes = new ArrayList<>();
        Deque<Case> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Case next = waiting.pop();
            if (next.sides.isEmpty()) {
                nodes.add(new OrderTree.Leaf(PricedOrders.witness(chain, next.prices)));
            } else {
                nodes.add(new OrderTree.Split(next.order / chain.periods, next.order % chain.periods + 1));
                waiting.push(next.sides.get(1));
                waiting.push(next.sides.get(0));
            }
        }
        return OrderTree.of(nodes);
    }
}
