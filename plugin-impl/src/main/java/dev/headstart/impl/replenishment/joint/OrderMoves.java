package dev.headstart.impl.replenishment.joint;

import java.util.ArrayList;
import java.util.List;

/** The neighbours of a choice of joint and family orders. A family is open only where its parent is. */
final class OrderMoves {
    /** The number of different moves at one node and period. */
    static final int KINDS = 9;

    private final Market market;

    /** For each node, itself and all the nodes below it. */
    private final List<List<Integer>> subtrees = new ArrayList<>();

    OrderMoves(Market market) {
        this.market = market;
        for (int node = 0; node < market.parents.length; node++) {
            subtrees.add(new ArrayList<>());
        }
        for (int node = 0; node < market.parents.length; node++) {
            for (int above = node; above >= 0; above = market.parents[above]) {
                subtrees.get(above).add(node);
            }
        }
    }

    /** Makes a move in place, with the periods' charges following their orders. False if it does not apply here. */
    boolean apply(boolean[][] open, Charges charges, int node, int index, int kind) {
        if (!open[node][index]) {
            return kind == 0 && market.usable[index] && add(open, charges, node, index);
        }
        int next = step(open[node], index, 1);
        return switch (kind) {
            case 0 -> drop(open, node, index);
            case 1, 2 -> shift(open, charges, node, index, free(open, node, index, kind == 1 ? -1 : 1));
            case 3 ->
                next > index + 1
                        && drop(open, node, next)
                        && shift(open, charges, node, index, free(open, node, (index + next - 1) / 2, 1));
            case 4 -> split(open, charges, node, index);
            default -> shiftRun(open, charges, node, index, (kind - 1) / 2, kind % 2 == 0 ? 1 : -1);
        };
    }

    private int step(boolean[] marked, int index, int direction) {
        int other = index + direction;
        while (other >= 0 && other < marked.length && !marked[other]) {
            other += direction;
        }
        return other < marked.length ? other : -1;
    }

    /** The next period in which the node could be open, unless it is. */
    private int free(boolean[][] open, int node, int index, int direction) {
        int other = step(node == 0 ? market.usable : open[market.parents[node]], index, direction);
        return other >= 0 && !open[node][other] ? other : -1;
    }

    private boolean add(boolean[][] open, Charges charges, int node, int index) {
        if (!open[0][index]) {
            carry(charges, Math.max(step(open[0], index, -1), 0), index);
        }
        subtrees.get(node).forEach(below -> open[below][index] = true);
        for (int above = node; above >= 0; above = market.parents[above]) {
            open[above][index] = true;
        }
        return true;
    }

    private boolean drop(boolean[][] open, int node, int index) {
        subtrees.get(node).forEach(below -> open[below][index] = false);
        return true;
    }

    private void carry(Charges charges, int from, int to) {
        charges.values[to] = charges.capacity(from);
        charges.values[market.periods + to] = charges.rebate(from);
    }

    private boolean shift(boolean[][] open, Charges charges, int node, int from, int to) {
        if (to < 0) {
            return false;
        }
        subtrees.get(node).forEach(below -> open[below][to] = open[below][from]);
        if (node == 0) {
            carry(charges, from, to);
        }
        return drop(open, node, from);
    }

    /** Puts one order on each side in place of this one. */
    private boolean split(boolean[][] open, Charges charges, int node, int index) {
        int later = free(open, node, index, 1);
        return later >= 0
                && shift(open, charges, node, index, free(open, node, index, -1))
                && add(open, charges, node, later);
    }

    /** Shifts this order and the next ones by a period, all the same way. */
    boolean shiftRun(boolean[][] open, Charges charges, int node, int index, int count, int direction) {
        int[] run = new int[count];
        for (int place = 0; place < count; place++) {
            run[place] = place == 0 ? index : step(open[node], run[place - 1], 1);
            if (run[place] < 0) {
                return false;
            }
        }
        for (int place = 0; place < count; place++) {
            int from = run[direction < 0 ? place : count - 1 - place];
            if (!shift(open, charges, node, from, free(open, node, from, direction))) {
                return false;
            }
        }
        return true;
    }
}
