package dev.headstart.impl.location.facility.allocation;

import dev.headstart.impl.location.facility.network.Layout;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.Relaxation;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Best-first search over choices of sites. The prices rule out most neighbours before any flow is computed. */
public final class LayoutSearch {
    private static final int LANES = 4;
    private static final int DRAWS_PER_VISIT = 2000;
    private static final long WORK_PER_VISIT = 8_000_000;
    private static final int MOST_DOUBLINGS = 6;

    private final Network network;
    private final Run<Assignment> run;
    private final LayoutPool pool;
    private final double[] balances;
    private final double payments;
    private final Neighbours neighbours;

    /** Goes on with the pool of the solve's earlier turns. */
    public LayoutSearch(Network network, Relaxation relaxation, Run<Assignment> run) {
        this.network = network;
        this.run = run;
        balances = relaxation.balances();
        payments = relaxation.payments();
        neighbours = new Neighbours(network, relaxation.openShares(), balances);
        pool = run.shared(LayoutPool.class, LayoutPool::new);
        pool.add(run.best()
                .map(plan -> new Layout(network.openIn(plan), run.bestCost()))
                .orElseGet(() -> new Layout(relaxation.chosenSites(), Double.POSITIVE_INFINITY)));
    }

    /** Searches until the turn has spent this much. */
    public void search(long budget) {
        Allocator[] lanes =
                Stream.generate(() -> new Allocator(network, run)).limit(LANES).toArray(Allocator[]::new);
        SplittableRandom[] randoms =
                Stream.generate(run.random()::split).limit(LANES).toArray(SplittableRandom[]::new);
        while (run.spent() < budget && !run.shouldStop()) {
            List<LayoutPool.Entry> entries = pool.next(LANES);
            run.parallel(entries.size(), lane -> visit(entries.get(lane), lanes[lane], randoms[lane]));
            Arrays.stream(lanes).forEach(Allocator::publish);
            run.spend(LANES * DRAWS_PER_VISIT * (100L + network.siteCount));
        }
    }

    private void visit(LayoutPool.Entry entry, Allocator allocator, SplittableRandom random) {
        boolean[] from = entry.layout.open;
        if (!network.splitsDemand || entry.visits == 1) {
            allocator.insist(from, 2 << random.nextInt(Math.min(entry.visits, MOST_DOUBLINGS)), random);
        }
        int[] openSites =
                IntStream.range(0, from.length).filter(site -> from[site]).toArray();
        long limit = allocator.work() + WORK_PER_VISIT;
        for (int draw = 0; draw < DRAWS_PER_VISIT && allocator.work() < limit && !run.shouldStop(); draw++) {
            boolean[] open = neighbours.draw(from, openSites, random);
            if (bound(open) < allocator.cutoff()) {
                allocator.attempt(open, random);
            }
        }
    }

    private double bound(boolean[] open) {
        double bound = payments;
        for (int site = 0; site < open.length; site++) {
            bound += open[site] ? balances[site] : 0;
        }
        return bound;
    }
}
