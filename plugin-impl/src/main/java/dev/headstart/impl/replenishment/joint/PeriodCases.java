package dev.headstart.impl.replenishment.joint;

import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.replenishment.joint.OrderPrices;
import dev.headstart.replenishment.joint.PeriodTree;
import dev.headstart.spi.Run;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/** The tree of cases that one solve has grown. The case with the least bound is always the next to be split. */
final class PeriodCases {
    private static final VolumeAlgorithm.Pace PACE = new VolumeAlgorithm.Pace(0.25, 5, 2e-3);
    private static final int STEPS_PER_CASE = 40;

    /** Until it is examined, a case has its parent's prices. */
    private static final class Case {
        private final Relaxation.Settled[] settled;
        private final int number;
        private double[] prices;
        private OrderPrices witness;
        private double bound;
        /** The index of the period to split on; -1 if all are settled. */
        private int question = -1;

        private List<Case> children = List.of();

        Case(Relaxation.Settled[] settled, int number, double[] prices, OrderPrices witness) {
            this.settled = settled;
            this.number = number;
            this.prices = prices;
            this.witness = witness;
        }
    }

    private final ItemPlanner planner;
    private final Relaxation relaxation;
    private final Case root;
    private final PriorityQueue<Case> open = new PriorityQueue<>(
            Comparator.<Case>comparingDouble(next -> next.bound).thenComparingInt(next -> next.number));
    private int count = 1;

    PeriodCases(ItemPlanner planner, Relaxation undivided, Run<OrderPlan> run) {
        this.planner = planner;
        relaxation = undivided.twin();
        root = new Case(relaxation.settled.clone(), 0, undivided.volume().prices(), undivided.witness());
        examine(root, run);
    }

    /** Whether some case could still hold a plan that is better by more than the gap asked for. */
    boolean isUnfinished(Run<OrderPlan> run) {
        return !open.isEmpty() && open.element().bound < cutoff(run);
    }

    private static double cutoff(Run<OrderPlan> run) {
        return run.bestCost() * (1 - run.targetGap() + 1e-8);
    }

    int leafCount() {
        return (count + 1) / 2;
    }

    void splitNext(Run<OrderPlan> run) {
        Case parent = open.remove();
        List<Case> children = new ArrayList<>();
        for (Relaxation.Settled answer : List.of(Relaxation.Settled.NO_ORDER, Relaxation.Settled.ORDER)) {
            Case child = new Case(parent.settled.clone(), count++, parent.prices, parent.witness);
            child.settled[parent.question] = answer;
            examine(child, run);
            children.add(child);
        }
        parent.children = children;
        parent.prices = new double[0];
        parent.witness = root.witness;
    }

    private void examine(Case examined, Run<OrderPlan> run) {
        double cutoff = cutoff(run);
        relaxation.settle(examined.settled, 2 * run.bestCost());
        VolumeAlgorithm volume = relaxation.volume();
        volume.start(examined.prices, PACE);
        volume.run(run.bestCost(), STEPS_PER_CASE, () -> volume.bound() >= cutoff || run.shouldStop());
        examined.prices = volume.prices();
        examined.witness = relaxation.witness();
        examined.bound = volume.bound();
        examined.question = mostInDoubt(examined.settled);
        if (examined.question >= 0) {
            open.add(examined);
        }
        if (examined.bound < cutoff && !run.shouldStop()) {
            new Schedule(planner, run)
                    .realise(relaxation.round(1, 0.5), relaxation.charges())
                    .ifPresent(draft -> draft.offerIfBetter(run));
        }
    }

    /** The period whose order is most in doubt, weighted by its cost. */
    private int mostInDoubt(Relaxation.Settled[] settled) {
        int best = -1;
        double bestScore = -1;
        for (int index = 0; index < settled.length; index++) {
            double fraction = relaxation.fractions[0][index];
            double score = fraction * (1 - fraction) * planner.market.nodeCosts[0][index];
            if (settled[index] == Relaxation.Settled.NOT && planner.market.usable[index] && score > bestScore) {
                best = index;
                bestScore = score;
            }
        }
        return best;
    }

    PeriodTree witness() {
        List<PeriodTree.Node> nodes = new ArrayList<>();
        Deque<Case> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Case next = pending.pop();
            if (next.children.isEmpty()) {
                nodes.add(new PeriodTree.Leaf(next.witness));
            } else {
                nodes.add(new PeriodTree.Split(next.question + 1));
                pending.push(next.children.get(1));
                pending.push(next.children.get(0));
            }
        }
        return PeriodTree.of(nodes);
    }
}
