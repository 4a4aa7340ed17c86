package dev.headstart.replenishment.joint;

import dev.headstart.internal.Preorder;
import dev.headstart.problem.Witness;
import java.util.Arrays;
import java.util.List;

/**
 * A split of all plans into cases by counting orders, dear services or rejections, with prices for each case. It proves
 * the least of their bounds. A tree may be a single leaf.
 *
 * <p>The demand is priced by <em>request</em>. Requests are numbered from 0, item by item: first what orders must bring
 * in each period, net of stock, for the periods where that is anything; then the item's
 * {@link Timeline#separateDemands}. No item may have both such demands and stock or a stock target.
 */
public final class CaseTree implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "case-tree";

    /** A whole number that each plan has. */
    public sealed interface Count {}

    /**
     * The periods with any order.
     *
     * @param from the first period that counts, from 1
     * @param to the last one
     */
    public record JointOrders(int from, int to) implements Count {}

    /**
     * The periods in which an item is ordered.
     *
     * @param item the item's index
     * @param from the first period that counts, from 1
     * @param to the last one
     */
    public record ItemOrders(int item, int from, int to) implements Count {}

    /**
     * The requests that are met at a high cost.
     *
     * @param above the cost that theirs must pass
     */
    public record DearServices(double above) implements Count {}

    /**
     * 1 if a request is rejected, and otherwise 0.
     *
     * @param request the request's number
     */
    public record Rejection(int request) implements Count {}

    /** A split or a leaf. */
    public sealed interface Node {}

    /**
     * Two cases: first that the count is at most a number, then that it is more.
     *
     * @param count what is counted
     * @param atMost the number
     */
    public record Split(Count count, int atMost) implements Node {}

    /** The prices of a case that is not split further. None is negative, but for those of the requests. */
    public static final class Leaf implements Node {
        private final double[] requestPrices;
        private final double[] groupPrices;
        private final double[] splitPrices;

        private Leaf(double[] requestPrices, double[] groupPrices, double[] splitPrices) {
            this.requestPrices = requestPrices.clone();
            RequestTable.prices(
                    Arrays.stream(this.requestPrices).map(Math::abs).toArray(), "sizes of the requestPrices");
            this.groupPrices = RequestTable.prices(groupPrices, "groupPrices");
            this.splitPrices = RequestTable.prices(splitPrices, "splitPrices");
        }

        /** A price for each request, for each group's unit of weight, and for each split from the root to here. */
        public static Leaf of(double[] requestPrices, double[] groupPrices, double[] splitPrices) {
            return new Leaf(requestPrices, groupPrices, splitPrices);
        }

        /** The price of each request. */
        public double[] requestPrices() {
            return requestPrices.clone();
        }

        /** The price on each unit of rejected weight, by group. */
        public double[] groupPrices() {
            return groupPrices.clone();
        }

        /** The price on each split's count, from the root down. */
        public double[] splitPrices() {
            return splitPrices.clone();
        }
    }

    private final List<Node> nodes;

    private CaseTree(List<? extends Node> given) {
        nodes = List.copyOf(given);
        Preorder.requireWhole(nodes, Split.class::isInstance);
    }

    /** A tree from its nodes, each split followed by the whole of its first case and then of its second. */
    public static CaseTree of(List<? extends Node> nodes) {
        return new CaseTree(nodes);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The nodes, in the order of {@link #of}. */
    public List<Node> nodes() {
        return nodes;
    }
}
