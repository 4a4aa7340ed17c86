package dev.headstart.optaplanner.farm;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty;
import org.optaplanner.core.api.score.buildin.bendablebigdecimal.BendableBigDecimalScore;
import org.optaplanner.core.api.score.calculator.EasyScoreCalculator;

/** Jobs on hosts, with a score that a test puts together from parts. Penalties are in hundredths, on four levels. */
@PlanningSolution
public class Farm {
    public static final int HARD = 0;
    public static final int FIRM = 1;
    public static final int MEDIUM = 2;
    public static final int SOFT = 3;

    @ProblemFactCollectionProperty
    public List<Host> hosts = new ArrayList<>();

    @PlanningEntityCollectionProperty
    public List<Job> jobs = new ArrayList<>();

    @PlanningScore(bendableHardLevelsSize = 2, bendableSoftLevelsSize = 2)
    public BendableBigDecimalScore score;

    private BiConsumer<Farm, long[]> penalties = (farm, levels) -> {};

    /** Hosts that together hold about {@code slack} times the need in each resource. */
    public static Farm random(long seed, int hosts, int jobs, int resources, double slack, boolean droppable) {
        SplittableRandom random = new SplittableRandom(seed);
        Farm farm = new Farm();
        long mean = Math.round(slack * 20 * jobs / hosts);
        for (int id = 0; id < hosts; id++) {
            long[] room = random.longs(resources, mean / 2, 3 * mean / 2).toArray();
            farm.hosts.add(new Host(id, random.nextLong(100, 900), room));
        }
        for (int id = 0; id < jobs; id++) {
            Job job = droppable ? new Job.Droppable() : new Job.Required();
            job.id = id;
            job.need = random.longs(resources, 1, 40).toArray();
            job.range = farm.hosts;
            farm.jobs.add(job);
        }
        return farm;
    }

    public Farm charge(int level, ToLongFunction<Farm> penalty) {
        penalties = penalties.andThen((farm, levels) -> levels[level] += penalty.applyAsLong(farm));
        return this;
    }

    /** Charges each host that is in use, given its jobs. */
    public Farm perHost(int level, ToLongBiFunction<Host, List<Job>> penalty) {
        return charge(level, farm -> {
            List<List<Job>> piles = new ArrayList<>();
            farm.hosts.forEach(host -> piles.add(new ArrayList<>()));
            for (Job job : farm.jobs) {
                if (job.host != null) {
                    piles.get(job.host.id()).add(job);
                }
            }
            long sum = 0;
            for (Host host : farm.hosts) {
                sum += piles.get(host.id()).isEmpty() ? 0 : penalty.applyAsLong(host, piles.get(host.id()));
            }
            return sum;
        });
    }

    public Farm perPair(int level, ToLongBiFunction<Job, Host> penalty) {
        return charge(level, farm -> {
            long sum = 0;
            for (Job job : farm.jobs) {
                sum += job.host == null ? 0 : penalty.applyAsLong(job, job.host);
            }
            return sum;
        });
    }

    public Farm perDropped(int level, ToLongFunction<Job> penalty) {
        return charge(
                level,
                farm -> farm.jobs.stream()
                        .filter(job -> job.host == null)
                        .mapToLong(penalty)
                        .sum());
    }

    public Farm rents(int level) {
        return perHost(level, (host, pile) -> host.rent());
    }

    public Farm distances(int level) {
        return perPair(level, (job, host) -> (job.id * 7919L + host.id() * 104_729L) * (job.id + host.id() + 3) % 301);
    }

    public Farm forbid(BiPredicate<Job, Host> pair) {
        return perPair(HARD, (job, host) -> pair.test(job, host) ? 100 : 0);
    }

    public Farm overload(int level, int resource, LongUnaryOperator shape) {
        return perHost(level, (host, pile) -> {
            long excess = load(pile, resource) - host.room()[resource];
            return excess > 0 ? shape.applyAsLong(excess) : 0;
        });
    }

    public Farm overloads(LongUnaryOperator shape) {
        IntStream.range(0, hosts.get(0).room().length).forEach(resource -> overload(HARD, resource, shape));
        return this;
    }

    public static long load(List<Job> pile, int resource) {
        long sum = 0;
        for (Job job : pile) {
            sum += job.need[resource];
        }
        return sum;
    }

    public long[] penalties() {
        long[] levels = new long[4];
        penalties.accept(this, levels);
        return levels;
    }

    public static class Calculator implements EasyScoreCalculator<Farm, BendableBigDecimalScore> {
        @Override
        public BendableBigDecimalScore calculateScore(Farm farm) {
            long[] levels = farm.penalties();
            return BendableBigDecimalScore.of(
                    new BigDecimal[] {BigDecimal.valueOf(-levels[HARD], 2), BigDecimal.valueOf(-levels[FIRM], 2)},
                    new BigDecimal[] {BigDecimal.valueOf(-levels[MEDIUM], 2), BigDecimal.valueOf(-levels[SOFT], 2)});
        }
    }
}
