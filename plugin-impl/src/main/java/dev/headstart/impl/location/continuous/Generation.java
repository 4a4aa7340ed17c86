package dev.headstart.impl.location.continuous;

import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.location.continuous.Prices;
import dev.headstart.location.continuous.Siting;
import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A solve's column generation: rounds of pricing the candidates, then surveying the map for better ones. */
final class Generation {
    private static final VolumeAlgorithm.Pace PACE = new VolumeAlgorithm.Pace(0.1, 8, 1e-4);
    private static final int STEPS = 150;
    private static final long SURVEY_WORK = 150_000_000;
    private static final long SURVEY_WORK_PER_CUSTOMER = 5_000;
    private static final double FINEST = 2e-7;
    private static final double COARSEST = 0.3;
    private static final int PATIENCE = 4;
    private static final int QUICKLY_CHECKED = 5_000;

    private final Space space;
    private final Market market;
    private @Nullable Prices unoffered;
    private double bound;
    private double tolerance = 0.01;
    private double finest = FINEST;
    private double seenCost = Double.POSITIVE_INFINITY;
    private int quietRounds;
    private int rounds;

    private Generation(Space space, Run<Siting> run) {
        this.space = space;
        market = new Market(space, Clustering.ofBest(space, run), 1);
        bound = run.bound();
    }

    static Generation of(Space space, Run<Siting> run) {
        return run.shared(Generation.class, () -> new Generation(space, run));
    }

    /** Takes rounds until the bound stops rising or the work is spent, and offers the best prices. */
    void advance(long work, Run<Siting> run) {
        long budget = run.spent() + work;
        quietRounds = 0;
        while (quietRounds < PATIENCE && run.spent() < budget && !run.shouldStop()) {
            if (run.bestCost() < seenCost) {
                seenCost = run.bestCost();
                Arrays.stream(space.sitesOf(run.best().orElseThrow())).forEach(market::add);
            }
            // The first survey takes the plan's own prices, which may prove it optimal and need no candidates.
            if (rounds++ == 0 || market.round(PACE, STEPS, run.bestCost() * (1 + tolerance), run)) {
                survey(run);
            }
            if (bound >= run.bestCost() * (1 - run.gapTarget()) || isWorthSecuring(run)) {
                offer(run);
            }
        }
        offer(run);
    }

    /** A long check is given up after a stop, so on a large map the prices are offered whenever they halve the gap. */
    private boolean isWorthSecuring(Run<Siting> run) {
        return space.count > QUICKLY_CHECKED && bound - run.bound() > run.bestCost() - bound;
    }

    private void offer(Run<Siting> run) {
        if (unoffered != null) {
            run.offer(unoffered);
            unoffered = null;
            bound = run.bound(); // in case the checker granted less
        }
    }

    private void survey(Run<Siting> run) {
        Trimming trimming = new Trimming(space, market, 1);
        for (int index = 0; index < market.candidates.size() && !run.shouldStop(); index++) {
            trimming.trim(market.candidates.get(index).point);
        }
        Survey survey = new Survey(space, trimming, tolerance, run);
        boolean cleared =
                survey.clear(Math.max(SURVEY_WORK, SURVEY_WORK_PER_CUSTOMER * Math.min(space.count, 200_000)));
        run.spend(trimming.takeWork());
        market.dropIdle();
        survey.peaks.forEach(market::add);
        market.prices = trimming.prices;
        if (!cleared) {
            tolerance = Math.min(COARSEST, 5 * tolerance);
            finest = tolerance;
            quietRounds++;
            return;
        }
        double reached = trimming.bound(survey.ceiling);
        double gap = Math.max(0, run.bestCost() - Math.max(bound, reached));
        quietRounds = reached - bound > Math.max(0.02 * gap, 1e-8 * bound) ? 0 : quietRounds + 1;
        if (reached > bound) {
            bound = reached;
            unoffered = Prices.withCeiling(trimming.prices, survey.ceiling * (1 + 1e-8), 2 * survey.boxes + 1000);
        }
        tolerance = Math.max(finest, Math.min(tolerance, gap / run.bestCost() / 20));
    }

    /** The candidates that the fractional point uses most, at most so many, and these sites. */
    double[][] promising(int limit, double[][] sites) {
        Stream<double[]> used = market.candidates.stream()
                .filter(candidate -> candidate.share > 0.01)
                .sorted((first, second) -> Double.compare(second.share, first.share))
                .limit(limit)
                .map(candidate -> candidate.point);
        return Stream.concat(Arrays.stream(sites), used).toArray(double[][]::new);
    }
}
