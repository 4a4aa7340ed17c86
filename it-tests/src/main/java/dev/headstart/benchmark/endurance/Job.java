package dev.headstart.benchmark.endurance;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.benchmark.Generated;
import dev.headstart.benchmark.continuous.Towns;
import dev.headstart.benchmark.layers.Networks;
import dev.headstart.benchmark.layers.ProfitMarkets;
import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** A small problem, with the default run or one algorithm. */
record Job(Problem<?> problem, Options options) {
    /** Counts the solves that were stopped early, and those that were seen inside OR-Tools. */
    static final class Tally {
        final AtomicInteger stopped = new AtomicInteger();
        final AtomicInteger inOrTools = new AtomicInteger();
    }

    /** Every type, with the default run and each algorithm that applies, so that those which call OR-Tools run too. */
    static List<Job> all(Headstart headstart) {
        Options options = Options.defaults().threads(2);
        List<Job> jobs = new ArrayList<>();
        for (Problem<?> problem : problems()) {
            jobs.add(new Job(problem, options));
            headstart.assess(problem).stream()
                    .filter(assessment -> assessment.applicability().isApplicable())
                    .map(assessment -> options.algorithm(assessment.algorithm().id()))
                    .forEach(alone -> jobs.add(new Job(problem, alone)));
        }
        return jobs;
    }

    private static List<Problem<?>> problems() {
        return List.of(
                Generated.network(6, 14, false),
                Generated.network(6, 14, true),
                Networks.inSquare(1, 2, 4, 10, 1),
                ProfitMarkets.inSquare(1, 2, 5, 10),
                Towns.draw(new SplittableRandom(1), 8, 2, 1, 2),
                Generated.supplier(3, 6),
                dev.headstart.benchmark.echelon.Generated.warehouse(3, 6, 2, 1),
                dev.headstart.benchmark.echelon.Generated.distribution(2, 4, 5, false, 1),
                Generated.pieces(12),
                CirclePacking.builder()
                        .bin(1, 1)
                        .circle(Circle.named("large").radius(0.35).count(3))
                        .circle(Circle.named("small").radius(0.12).count(4))
                        .build());
    }

    /**
     * Solves, and stops one solve in ten by cancellation and another by an interrupt. The stop comes as soon as the
     * solve is seen inside OR-Tools, or else after it has asked a random number of times.
     */
    void solve(Headstart headstart, int number, Tally tally) {
        SplittableRandom random = new SplittableRandom(number);
        int fate = random.nextInt(10);
        AtomicInteger patience = new AtomicInteger(1 << random.nextInt(10));
        AtomicBoolean inOrTools = new AtomicBoolean();
        AtomicBoolean stopped = new AtomicBoolean();
        Thread caller = Thread.currentThread();
        Outcome<?> outcome = headstart.solve(problem, options.seed(number).cancelWhen(() -> {
            if (Thread.currentThread().getName().equals("headstart-watchdog")) {
                inOrTools.set(true);
            }
            boolean stops = fate < 2 && (inOrTools.get() || patience.decrementAndGet() <= 0);
            if (stops && !stopped.getAndSet(true) && fate == 0) {
                caller.interrupt();
            }
            return stops && fate == 1;
        }));
        if (Thread.interrupted() != (fate == 0 && stopped.get())) {
            throw new IllegalStateException("Solve " + number + " changed the caller's interrupt status.");
        }
        if (!outcome.failures().isEmpty()) {
            throw new IllegalStateException("Solve " + number + " failed: " + outcome.failures());
        }
        tally.stopped.addAndGet(stopped.get() ? 1 : 0);
        tally.inOrTools.addAndGet(inOrTools.get() ? 1 : 0);
    }
}
