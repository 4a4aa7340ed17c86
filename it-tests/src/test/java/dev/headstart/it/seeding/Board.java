package dev.headstart.it.seeding;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import dev.headstart.binding.CertificateHolder;
import dev.headstart.binding.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A solution of both planners, whose score is any function of its jobs' places. */
@PlanningSolution
@org.optaplanner.core.api.domain.solution.PlanningSolution
public class Board {
    static final int NOWHERE = -1;

    /** The score, as penalties. */
    interface Rules {
        long broken(int[] places);

        long cost(int[] places);
    }

    final CertificateHolder holder = new CertificateHolder();
    final AtomicLong scorings = new AtomicLong();
    Rules rules;

    @PlanningEntityCollectionProperty
    @org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty
    List<Job> jobs = new ArrayList<>();

    @PlanningScore
    HardSoftLongScore timefoldScore;

    @org.optaplanner.core.api.domain.solution.PlanningScore
    org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore optaPlannerScore;

    static Board of(Rules rules, int jobs, int places, boolean isNullable) {
        Board board = new Board();
        board.rules = rules;
        for (int id = 0; id < jobs; id++) {
            Job job = isNullable ? new Job.Dispensable() : new Job.Required();
            job.id = id;
            job.range = IntStream.range(0, places).boxed().toList();
            board.jobs.add(job);
        }
        return board;
    }

    /** Narrows some ranges, gives some jobs a place, and pins some of those; never the first. */
    Board restricted(RandomGenerator random) {
        for (Job job : jobs) {
            if (random.nextInt(3) == 0) {
                int kept = job.range.get(random.nextInt(job.range.size()));
                job.range = job.range.stream()
                        .filter(place -> place == kept || random.nextInt(3) > 0)
                        .toList();
            }
            if (random.nextInt(4) == 0) {
                job.place = job.range.get(random.nextInt(job.range.size()));
                job.pinned = job.id > 0 && random.nextBoolean();
            }
        }
        return this;
    }

    Board placed(int... places) {
        jobs.forEach(job -> job.place = places[job.id]);
        return this;
    }

    void assertKeepsPinsAndRangesOf(Board start) {
        for (Job job : jobs) {
            if (job.pinned) {
                assertThat(job.place).isEqualTo(start.jobs.get(job.id).place);
            } else if (job.place != null) {
                assertThat(job.range).contains(job.place);
            }
        }
    }

    int[] places() {
        return placesOf(jobs);
    }

    static int[] placesOf(List<Job> jobs) {
        return jobs.stream()
                .mapToInt(job -> job.place == null ? NOWHERE : job.place)
                .toArray();
    }

    long broken() {
        return rules.broken(places());
    }

    long cost() {
        return rules.cost(places());
    }

    Number[] levels() {
        return new Number[] {-broken(), -cost()};
    }

    Verdict verdict() {
        return holder.verdict().orElseThrow();
    }

    /** The least cost of a solution that breaks nothing, by trying them all. */
    OptionalLong optimum() {
        long least = cheapest(places(), 0);
        return least == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(least);
    }

    private long cheapest(int[] places, int next) {
        if (next == places.length) {
            return rules.broken(places) == 0 ? rules.cost(places) : Long.MAX_VALUE;
        }
        Job job = jobs.get(next);
        if (job.pinned) {
            return cheapest(places, next + 1);
        }
        places[next] = NOWHERE;
        long least = job instanceof Job.Dispensable ? cheapest(places, next + 1) : Long.MAX_VALUE;
        for (int place : job.range) {
            places[next] = place;
            least = Math.min(least, cheapest(places, next + 1));
        }
        return least;
    }
}
