package dev.headstart.impl.location.facility.search;

import dev.headstart.impl.location.facility.network.Layout;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Short tabu searches from three kinds of start: a rounding of the fractional point, a greedy choice that begins with
 * two sites at random, and the middle of the path between two good layouts. Resende and Werneck (2006).
 */
public final class Restarts {
    private static final int LANES = 4;
    /** A greedy start from almost nothing needs nearly every pair. */
    private static final long MOST_PAIRS_FOR_GREEDY = 300_000;

    private final Network network;
    private final Run<Assignment> run;
    private final double[] openShares;
    private final ElitePool pool;

    /** Goes on with the pool of the solve's earlier turns. */
    public Restarts(Network network, double[] openShares, Run<Assignment> run) {
        this.network = network;
        this.run = run;
        this.openShares = openShares;
        pool = run.shared(ElitePool.class, ElitePool::new);
        run.best().ifPresent(plan -> pool.add(new Layout(network.openIn(plan), run.bestCost())));
    }

    /** Searches until the turn has spent this much. */
    public void search(long budget) {
        SiteSearch[] lanes =
                Stream.generate(() -> new SiteSearch(network, run)).limit(LANES).toArray(SiteSearch[]::new);
        SplittableRandom[] randoms =
                Stream.generate(run.random()::split).limit(LANES).toArray(SplittableRandom[]::new);
        Layout[] found = new Layout[LANES];
        while (run.spent() < budget && !run.shouldStop()) {
            run.parallel(LANES, lane -> found[lane] = restart(lanes[lane], randoms[lane]));
            Arrays.stream(found).forEach(pool::add);
            Arrays.stream(lanes).forEach(SiteSearch::publish);
        }
    }

    private Layout restart(SiteSearch search, SplittableRandom random) {
        int patience = 10 << random.nextInt(5);
        int kind = random.nextInt(10);
        if (kind < 4 && pool.size() > 3) {
            return search.relink(pool.pick(random), pool.pick(random), patience, random);
        }
        if (kind >= 7 && (long) network.siteCount * network.customerCount <= MOST_PAIRS_FOR_GREEDY) {
            boolean[] start = new boolean[network.siteCount];
            random.ints(2, 0, start.length).forEach(site -> start[site] = true);
            return search.grow(start, patience / 4, random);
        }
        return search.tabu(Roundings.atRandom(openShares, random), patience, random);
    }
}
