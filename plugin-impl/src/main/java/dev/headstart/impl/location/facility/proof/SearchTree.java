package dev.headstart.impl.location.facility.proof;

import dev.headstart.impl.location.facility.network.Completion;
import dev.headstart.impl.location.facility.network.CostScale;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.Relaxation;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.PriceTree;
import dev.headstart.location.facility.Prices;
import dev.headstart.spi.Run;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Divides the case with the least bound again and again, so the bound rises with time and the tree is a witness at any
 * moment. Cases are examined a fixed number at a time, so the tree does not depend on the number of threads.
 */
public final class SearchTree {
    /** The most numbers in a witness: about 12 MB as JSON. */
    private static final long LARGEST_WITNESS = 1_000_000;

    private static final long LARGEST_DEFAULT_WITNESS = 100_000;
    private static final int LANES = 4;
    /** Checking costs time in proportion to the tree, so it waits until the tree has grown by this factor. */
    private static final double GROWTH_BETWEEN_CHECKS = 1.3;

    private final Network network;
    private final Relaxation relaxation;
    private final CostScale scale;
    private final Prices rootPrices;
    private final Node root;
    private final Questions questions;
    private final PriorityQueue<Node> divisible = new PriorityQueue<>(
            Comparator.<Node>comparingDouble(node -> node.bound).thenComparingLong(node -> node.number));
    private long nodeCount;
    private long size;
    private long checkedSize;
    private double secondsPerNumber = 3e-7;

    /** A tree that is only its root. */
    public SearchTree(Network network, Relaxation relaxation, Run<Assignment> run) {
        this.network = network;
        this.relaxation = relaxation;
        scale = CostScale.of(network, run);
        rootPrices = relaxation.witness();
        root = new Node(rootPrices, relaxation.bound());
        questions = new Questions(network);
    }

    /** Grows the tree until the turn has spent this much, and says whether it can usefully grow more. */
    public boolean grow(long budget, Supplier<Completion> completions, Run<Assignment> run) {
        List<Examiner> lanes = Stream.generate(
                        () -> new Examiner(network, relaxation, completions.get(), questions, run))
                .limit(LANES)
                .toList();
        if (nodeCount == 0) {
            nodeCount++;
            examine(List.of(root), lanes, run);
        }
        while (canGrow(run) && run.spent() < budget && !run.shouldStop()) {
            List<Node> parents = new ArrayList<>();
            List<Node> children = new ArrayList<>();
            while (children.size() < LANES && hasOpenCase(run)) {
                Node parent = divisible.remove();
                parents.add(parent);
                children.addAll(parent.divide(nodeCount));
                nodeCount += 2;
                size += network.customerCount + 8L + 4L * parent.fixings.size();
            }
            double cutoff = cutoff(run);
            examine(children, lanes, run);
            for (int place = 0; place < parents.size(); place++) {
                questions.learn(parents.get(place), children.get(2 * place), children.get(2 * place + 1), cutoff);
            }
        }
        boolean goesOn = canGrow(run) && !run.shouldStop() && run.isOpenEnded();
        if (!goesOn || size > GROWTH_BETWEEN_CHECKS * checkedSize || run.turn() % 4 == 0) {
            offer(run);
        }
        return goesOn;
    }

    private void examine(List<Node> nodes, List<Examiner> lanes, Run<Assignment> run) {
        double cutoff = cutoff(run);
        run.parallel(nodes.size(), lane -> lanes.get(lane).examine(nodes.get(lane), cutoff));
        lanes.forEach(Examiner::publish);
        nodes.stream().filter(node -> node.question != null).forEach(divisible::add);
    }

    /** A case with this bound needs no more work. It is a little above what is needed, for the checker's rounding. */
    private double cutoff(Run<Assignment> run) {
        double best = run.bestCost();
        if (best == Double.POSITIVE_INFINITY) {
            return scale.beyondAnyPlan();
        }
        double wanted = best * (1 - run.targetGap()) + 1e-8 * best;
        return scale.unit() > 1e-7 * best ? Math.min(wanted, best - scale.unit() + 1e-8 * best) : wanted;
    }

    private boolean hasOpenCase(Run<Assignment> run) {
        return !divisible.isEmpty() && divisible.element().bound < cutoff(run);
    }

    private boolean canGrow(Run<Assignment> run) {
        double checkSeconds = 1.2 * secondsPerNumber * (double) size;
        return hasOpenCase(run)
                && size < (run.isOpenEnded() ? LARGEST_WITNESS : LARGEST_DEFAULT_WITNESS)
                && run.timeLeft().map(left -> seconds(left) > checkSeconds).orElse(true);
    }

    private void offer(Run<Assignment> run) {
        boolean tooLate = run.shouldStop() && secondsPerNumber * (double) size > 0.1;
        if (tooLate || (size == checkedSize && size > 0)) {
            return;
        }
        double before = run.timeLeft().map(SearchTree::seconds).orElse(0.0);
        if (size == 0) {
            run.offer(root.prices);
        } else {
            run.offer(PriceTree.of(rootPrices, root.steps()));
        }
        checkedSize = size;
        if (size > 50_000 && run.timeLeft().isPresent()) {
            secondsPerNumber = (before - seconds(run.timeLeft().get())) / (double) size;
        }
    }

    private static double seconds(Duration duration) {
        return 1e-9 * (double) duration.toNanos();
    }
}
