package dev.headstart.impl.location.facility.coarse;

import dev.headstart.Certificate;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.network.Workload;
import dev.headstart.impl.location.facility.relaxation.PriceHint;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Prices;
import dev.headstart.spi.Run;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Decides how fine the next level is, carries its results to the real customers, and knows when to stop. */
final class Refinement {
    private static final int FIRST_CELLS_PER_SITE = 8;
    private static final int LEAST_CELLS = 200;
    private static final int GROWTH = 4;

    /** With fewer cells for each open site, merging alone costs about 1% of the bound. */
    private static final int CELLS_PER_SITE_FOR_BOUND = 64;

    /** A run with no gap and no time limit ends at this gap, or with the level that has this many paid pairs. */
    private static final double DEFAULT_GAP = 0.005;

    private static final double DEFAULT_PAIRS = 3_000_000;

    /** No level has more paid pairs or cells. The longer lists and the searches take some 150 bytes for each pair. */
    private static final double MOST_PAIRS = 6_000_000;

    private static final int MOST_CELLS = 400_000;

    /** Without a time limit, the finest level is given up after this many rounds in a row that barely moved the gap. */
    private static final int PATIENCE = 3;

    private static final double BARELY = 0.98;

    /** A check that ends long after the limit is given up. It gets through about this many paid pairs in a second. */
    private static final double PAIRS_CHECKED_PER_SECOND = 1e8;

    private final Network network;
    private final Run<Assignment> run;
    private final Partition partition;
    private final Offers offers;
    private final Chooser chooser;
    private final boolean isSmall;

    /** The last sites that were tried on the real network. */
    private boolean[] lifted = new boolean[0];

    /** By real customer. */
    private double[] prices = {};

    /** The mean number of sites that a customer's price reaches. */
    private double sitesPaid;

    Refinement(Outline outline, Run<Assignment> run) {
        this.run = run;
        network = outline.network;
        partition = outline.partition;
        isSmall = outline.isSmall();
        chooser = Chooser.of(network, outline.open);
        sitesPaid = outline.sitesPaid();
        offers = new Offers(network);
    }

    /** Refines, and lets the other steps go on from there if the network is small or still has no plan. */
    void refine() {
        Optional<Level> finest = descend();
        if (!isSmall && run.isOpenEnded()) {
            finest.ifPresent(this::polish);
        }
        Workload.of(run).allow(isSmall, isSmall || run.best().isEmpty());
        PriceHint.leave(prices, offers.openPrice, run);
    }

    /** Solves ever finer levels, and returns the last one. */
    private Optional<Level> descend() {
        Level level = null;
        double perSite = FIRST_CELLS_PER_SITE;
        for (int count = 0; !run.shouldStop() && (run.isOpenEnded() || !(gap() <= DEFAULT_GAP)); perSite *= GROWTH) {
            int next = cellCount(Math.max(perSite * Sketch.count(chooser.open), Math.max(LEAST_CELLS, 2.0 * count)));
            if (next < 1.3 * count) {
                break;
            }
            level = settled(next, count == 0);
            boolean isFine = perSite >= CELLS_PER_SITE_FOR_BOUND || cellCount(GROWTH * next) < 1.3 * next;
            // Only a solve that may end at any moment, or that asks for little, has use for rough results.
            boolean wantsRough = run.timeLeft().isPresent() || run.gapTarget() > 0.015;
            if (isFine || wantsRough) {
                liftPrices(level);
            }
            if (isFine && count > 0) {
                liftPlan();
            }
            chooser.improve(level, count == 0, isFine);
            if (isFine || wantsRough) {
                liftPlan();
            }
            count = next;
        }
        return Optional.ofNullable(level);
    }

    /** About as many cells as are wanted and can be afforded. Merging is not worth it for half the customers. */
    private int cellCount(double wanted) {
        double pairs = run.isOpenEnded() ? MOST_PAIRS : DEFAULT_PAIRS;
        double most = Math.min(MOST_CELLS, Math.max(LEAST_CELLS, pairs / sitesPaid));
        double count = Math.min(most, wanted > network.customerCount / 2.0 ? network.customerCount : wanted);
        return (int) Math.min(network.customerCount, partition.leastCount() + count);
    }

    private Level settled(int count, boolean isFirst) {
        List<Cell> cells = count == network.customerCount ? partition.singles(run) : partition.cells(count, run);
        Merger merger = new Merger(network, partition, cells, network.problem.sites(), run);
        Level level = new Level(merger, offers, run);
        if (isFirst) {
            level.startFrom(chooser.open);
        } else {
            level.goOnFrom(merger.gather(prices, run), sitesPaid, chooser.settlingSteps());
        }
        note(level);
        return level;
    }

    private void note(Level level) {
        sitesPaid = level.sitesPaid();
        prices = level.merger.spread(level.prices(), run);
    }

    /** Goes on with the finest level for as long as there is time, or else progress. */
    private void polish(Level level) {
        for (int idle = 0; idle < PATIENCE && !run.shouldStop(); ) {
            double before = gap();
            level.settleFurther();
            note(level);
            liftPrices(level);
            chooser.polish(level);
            liftPlan();
            idle = gap() < BARELY * before
                            || (run.timeLeft().isPresent() && run.best().isPresent())
                    ? 0
                    : idle + 1;
        }
    }

    private double gap() {
        return Certificate.gap(run.bestCost(), run.bound());
    }

    private void liftPrices(Level level) {
        double seconds = sitesPaid * network.customerCount / PAIRS_CHECKED_PER_SECOND;
        Duration check = Duration.ofMillis((long) (1000 * seconds) - 500);
        if (run.shouldStop()
                || run.timeLeft().filter(left -> left.compareTo(check) < 0).isPresent()) {
            return;
        }
        double[] fitted = prices.clone();
        if (PriceFit.lower(fitted, network, partition, level.merger, offers, run)) {
            run.offer(Prices.of(fitted, offers.openPrice));
        }
    }

    private void liftPlan() {
        if (!Arrays.equals(chooser.open, lifted) && !run.shouldStop()) {
            lifted = chooser.open;
            chooser.plan(network, partition, run).ifPresent(found -> run.offer(found, Outline.NO_FACTOR));
        }
    }
}
