package dev.headstart.impl.location.layers;

import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.location.SiteTree;
import dev.headstart.problem.Sense;
import dev.headstart.problem.Witness;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps splitting the case with the weakest bound on its dearest fractional site. A profit counts as a negative cost.
 */
public final class SiteBranching {
    private static final int STEPS = 250;
    private static final long WORK_PER_TURN = 400_000_000;

    /** The most numbers that the leaves' witnesses may hold together. */
    private static final long MOST_NUMBERS = 16_000_000;

    /** The checker refuses a tree whose leaves take more steps than this together. */
    private static final double MOST_CHECK_STEPS = 5e9;

    private static final int MOST_LEAVES = 4000;
    private static final int NO_SITE = -1;

    private static final class Node {
        final byte[] decisions;
        final List<Node> children = new ArrayList<>();
        double[] prices;
        double bound = Double.NEGATIVE_INFINITY;
        int site = NO_SITE;

        @Nullable
        Witness witness;

        Node(byte[] decisions, double[] prices) {
            this.decisions = decisions;
            this.prices = prices;
        }
    }

    private final PricedSites relaxation;
    private final Layers layers;
    private final double sign;
    private final VolumeAlgorithm volume;
    private final long mostLeaves;
    private final Node root;
    private final PriorityQueue<Node> leaves = new PriorityQueue<>(Comparator.comparingDouble(node -> node.bound));

    /** A tree of one case with these prices, whose leaves each hold so many numbers and take so many checking steps. */
    public SiteBranching(
            PricedSites relaxation, Layers layers, Sense sense, double[] prices, long witnessSize, double checkSteps) {
        this.relaxation = relaxation;
        this.layers = layers;
        sign = sense == Sense.MINIMISE ? 1 : -1;
        volume = new VolumeAlgorithm(relaxation, prices.length);
        mostLeaves = Math.min((long) Math.min(MOST_LEAVES, MOST_CHECK_STEPS / checkSteps), MOST_NUMBERS / witnessSize);
        root = new Node(new byte[relaxation.decisions.length], prices);
    }

    /** Grows the tree for one turn, passing on a rounding of each case that stays open, and offers it. */
    public void grow(Run<?> run, Consumer<boolean[]> onRounding) {
        if (leaves.isEmpty()) {
            examine(root, run, onRounding);
        }
        long mostWork = WORK_PER_TURN * Math.min(4, run.turn() + 1);
        int before = leaves.size();
        while (run.spent() < mostWork
                && !run.shouldStop()
                && leaves.size() < mostLeaves
                && leaves.element().bound < cutoff(run)
                && leaves.element().site != NO_SITE) {
            Node parent = leaves.remove();
            for (byte decision : new byte[] {-1, 1}) {
                Node child = new Node(parent.decisions.clone(), parent.prices);
                child.decisions[parent.site] = decision;
                parent.children.add(child);
                examine(child, run, onRounding);
            }
            parent.prices = new double[0];
            parent.witness = null;
        }
        if (leaves.element().bound > sign * run.bound()) {
            List<SiteTree.Node> nodes = new ArrayList<>();
            collect(root, nodes);
            run.offer(SiteTree.of(nodes));
        }
        if (leaves.size() > before) {
            run.again();
        }
    }

    private double cutoff(Run<?> run) {
        return sign * run.bestCost() - Math.abs(run.bestCost()) * run.gapTarget() * 0.999;
    }

    private void examine(Node node, Run<?> run, Consumer<boolean[]> onRounding) {
        System.arraycopy(node.decisions, 0, relaxation.decisions, 0, node.decisions.length);
        double cutoff = cutoff(run);
        double target = sign * run.bestCost() + 0.005 * Math.abs(run.bestCost());
        volume.start(node.prices, VolumeAlgorithm.Pace.THOROUGH);
        volume.run(target, STEPS, () -> volume.bound() >= cutoff || run.shouldStop());
        node.site = fractionalSite(node);
        if (node.site == NO_SITE) {
            volume.run(target, 8 * STEPS, () -> volume.bound() >= cutoff || run.shouldStop());
            node.site = fractionalSite(node);
        }
        node.prices = volume.prices();
        node.bound = volume.bound();
        node.witness = relaxation.witness(node.prices);
        leaves.add(node);
        run.spend(relaxation.takeWork());
        if (node.bound < cutoff) {
            onRounding.accept(relaxation.rounded(run.random()));
        }
    }

    private int fractionalSite(Node node) {
        int best = NO_SITE;
        double most = 0;
        for (int site = layers.levelStarts()[0]; site < node.decisions.length; site++) {
            double doubt = Math.min(relaxation.shares()[site], 1 - relaxation.shares()[site]);
            if (node.decisions[site] == 0 && doubt > 0.01 && doubt * layers.openingCost(site) > most) {
                most = doubt * layers.openingCost(site);
                best = site;
            }
        }
        return best;
    }

    private void collect(Node node, List<SiteTree.Node> nodes) {
        if (node.witness != null) {
            nodes.add(new SiteTree.Leaf(node.witness));
        } else {
            nodes.add(new SiteTree.Split(node.site - layers.levelStarts()[0]));
            node.children.forEach(child -> collect(child, nodes));
        }
    }
}
