package dev.headstart.impl.location.facility.search;

import dev.headstart.impl.location.facility.network.Completion;
import dev.headstart.impl.location.facility.network.Layout;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One line of search that opens, closes and swaps sites as if they had no capacities. */
public final class SiteSearch implements Completion {
    private static final double NOISE = 1e-11;
    private static final int MOST_REMEMBERED = 100_000;

    private final Network network;
    private final Run<Assignment> run;
    private final OpenSites state;
    private final Moves moves;
    private final Set<Long> attempted = new HashSet<>();
    private @Nullable Layout unpublished;

    /** A search for one turn. */
    public SiteSearch(Network network, Run<Assignment> run) {
        this.network = network;
        this.run = run;
        state = new OpenSites(network, run.shared(Ceilings.class, () -> new Ceilings(network, run)));
        moves = new Moves(network, state);
    }

    @Override
    public void attempt(boolean[] open, SplittableRandom random) {
        if (attempted.size() < MOST_REMEMBERED && attempted.add(Layout.fingerprint(open))) {
            descend(open);
        }
    }

    /** Makes the best move until none gains. */
    public Layout descend(boolean[] start) {
        restart(start);
        descend();
        return keep(state.layout());
    }

    private void restart(boolean[] start) {
        state.reset(start);
        Arrays.fill(moves.frozenUntil, 0);
    }

    private void descend() {
        while (!run.shouldStop() && moves.findBest(0, Double.NEGATIVE_INFINITY)) {
            double before = state.cost();
            boolean mustClose = state.openCount() > network.maxOpen;
            if (!mustClose && !(moves.change < -NOISE * Math.abs(before))) {
                break;
            }
            moves.apply();
            if (!mustClose && state.cost() >= before) {
                break; // the gain was rounding error
            }
        }
    }

    /** Opens the site that gains most until none does, and goes on as {@link #tabu}. */
    Layout grow(boolean[] start, int patience, SplittableRandom random) {
        restart(start);
        while (state.openCount() < network.maxOpen && !run.shouldStop()) {
            int best = Moves.NONE;
            for (int site = 0; site < start.length; site++) {
                boolean gains = state.flipCost(site) < (best == Moves.NONE ? 0 : state.flipCost(best));
                best = gains && !state.open[site] && !network.forcedClosed[site] ? site : best;
            }
            if (best == Moves.NONE) {
                break;
            }
            state.flip(best);
        }
        return explore(patience, random);
    }

    /** Makes the best move that undoes no recent one, until this many in a row have found nothing better. */
    Layout tabu(boolean[] start, int patience, SplittableRandom random) {
        restart(start);
        return explore(patience, random);
    }

    /** Walks half-way from one layout to another by the best moves that lead there, and goes on as {@link #tabu}. */
    Layout relink(Layout from, Layout to, int patience, SplittableRandom random) {
        restart(from.open);
        for (int site = 0; site < to.open.length; site++) {
            moves.frozenUntil[site] = from.open[site] == to.open[site] ? Integer.MAX_VALUE : 0;
        }
        int distance = from.distanceTo(to);
        for (int left = distance; 2 * left > distance && !run.shouldStop(); ) {
            if (!moves.findBest(0, Double.NEGATIVE_INFINITY)) {
                break;
            }
            moves.apply();
            left -= freeze(moves.toOpen, Integer.MAX_VALUE) + freeze(moves.toClose, Integer.MAX_VALUE);
        }
        Arrays.fill(moves.frozenUntil, 0);
        return explore(patience, random);
    }

    private int freeze(int site, int untilStep) {
        if (site == Moves.NONE) {
            return 0;
        }
        moves.frozenUntil[site] = untilStep;
        return 1;
    }

    private Layout explore(int patience, SplittableRandom random) {
        descend();
        Layout best = state.layout();
        double bestCost = state.cost();
        int stayOpen = 2 + Math.min(10, state.openCount() / 4);
        int stayClosed = 3 + Math.min(20, network.siteCount / 8);
        for (int step = 1, idle = 0; idle++ < patience && !run.shouldStop(); step++) {
            double goal = bestCost - NOISE * Math.abs(bestCost);
            if (!moves.findBest(step, goal - state.cost())) {
                continue;
            }
            moves.apply();
            freeze(moves.toOpen, step + 1 + random.nextInt(1, stayOpen));
            freeze(moves.toClose, step + 1 + random.nextInt(1, stayClosed));
            if (state.cost() < goal) {
                Layout reached = state.layout();
                if (state.cost() < goal) {
                    best = reached;
                    bestCost = state.cost();
                    idle = 0;
                }
            }
        }
        return keep(best);
    }

    private Layout keep(Layout layout) {
        if (unpublished == null || layout.cost < unpublished.cost) {
            unpublished = layout;
        }
        return layout;
    }

    @Override
    public void publish() {
        if (unpublished != null && unpublished.cost < run.bestCost()) {
            run.offer(network.nearestPlan(unpublished.open));
        }
        unpublished = null;
        run.spend(state.work);
        state.work = 0;
    }
}
