package dev.headstart.benchmark.probing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.score.buildin.hardsoft.HardSoftScore;
import org.optaplanner.core.api.score.calculator.EasyScoreCalculator;
import org.optaplanner.core.api.score.calculator.IncrementalScoreCalculator;
import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintCollectors;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.ConstraintProvider;

/** Cloud balancing, for both planners. Each sees only the score field that it has an annotation on. */
@PlanningSolution
@ai.timefold.solver.core.api.domain.solution.PlanningSolution
public class Cloud {
    @ProblemFactCollectionProperty
    @ValueRangeProvider
    @ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty
    @ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider
    List<Computer> computers = new ArrayList<>();

    @PlanningEntityCollectionProperty
    @ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty
    List<Service> services = new ArrayList<>();

    @PlanningScore
    @Nullable
    HardSoftScore score;

    @ai.timefold.solver.core.api.domain.solution.PlanningScore
    ai.timefold.solver.core.api.score.buildin.hardsoft.@Nullable HardSoftScore timefoldScore;

    /** Random machines, with room for about twice the need. A few services are too large for the small ones. */
    static Cloud random(int computers, int services) {
        SplittableRandom random = new SplittableRandom(1);
        Cloud cloud = new Cloud();
        int unit = Math.max(1, 2 * services / computers);
        for (int id = 0; id < computers; id++) {
            int cores = unit * random.nextInt(1, 9);
            int memory = 4 * unit * random.nextInt(1, 9);
            int bandwidth = 2 * unit * random.nextInt(1, 9);
            int price = 6 * cores + memory + 2 * bandwidth + random.nextInt(50, 200);
            cloud.computers.add(new Computer(id, cores, memory, bandwidth, price));
        }
        for (int index = 0; index < services; index++) {
            Service service = new Service();
            service.cores = random.nextInt(1, random.nextInt(20) == 0 ? 30 : 6);
            service.memory = random.nextInt(1, 28);
            service.bandwidth = random.nextInt(1, 14);
            cloud.services.add(service);
        }
        return cloud;
    }

    /** The score as constraint streams. */
    public static final class Streams implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                resource(factory, "cores", service -> service.cores, Computer::cores),
                resource(factory, "memory", service -> service.memory, Computer::memory),
                resource(factory, "bandwidth", service -> service.bandwidth, Computer::bandwidth),
                factory.forEach(Service.class)
                        .groupBy(service -> service.computer)
                        .penalize(HardSoftScore.ONE_SOFT, Computer::price)
                        .asConstraint("price")
            };
        }

        private static Constraint resource(
                ConstraintFactory factory, String name, ToIntFunction<Service> need, ToIntFunction<Computer> supply) {
            return factory.forEach(Service.class)
                    .groupBy(service -> service.computer, ConstraintCollectors.sum(need))
                    .filter((computer, load) -> load > supply.applyAsInt(computer))
                    .penalize(HardSoftScore.ONE_HARD, (computer, load) -> load - supply.applyAsInt(computer))
                    .asConstraint(name);
        }
    }

    /** The same from scratch. */
    public static final class Easy implements EasyScoreCalculator<Cloud, HardSoftScore> {
        @Override
        public HardSoftScore calculateScore(Cloud cloud) {
            Incremental tally = new Incremental();
            tally.resetWorkingSolution(cloud);
            return tally.calculateScore();
        }
    }

    /** The same, kept up to date. */
    public static final class Incremental implements IncrementalScoreCalculator<Cloud, HardSoftScore> {
        /** The number of services, and their cores, memory and bandwidth. */
        private final Map<Computer, long[]> loads = new HashMap<>();

        private long overload;
        private long price;

        @Override
        public void resetWorkingSolution(Cloud cloud) {
            loads.clear();
            overload = 0;
            price = 0;
            cloud.services.forEach(service -> count(service, 1));
        }

        private void count(Service service, long sign) {
            Computer computer = service.computer;
            if (computer != null) {
                long[] load = loads.computeIfAbsent(computer, unused -> new long[4]);
                overload -= computer.overload(load[1], load[2], load[3]);
                price -= Long.signum(load[0]) * (long) computer.price();
                load[0] += sign;
                load[1] += sign * service.cores;
                load[2] += sign * service.memory;
                load[3] += sign * service.bandwidth;
                overload += computer.overload(load[1], load[2], load[3]);
                price += Long.signum(load[0]) * (long) computer.price();
            }
        }

        @Override
        public void beforeVariableChanged(Object entity, String variable) {
            count((Service) entity, -1);
        }

        @Override
        public void afterVariableChanged(Object entity, String variable) {
            count((Service) entity, 1);
        }

        @Override
        public void beforeEntityAdded(Object entity) {}

        @Override
        public void afterEntityAdded(Object entity) {
            count((Service) entity, 1);
        }

        @Override
        public void beforeEntityRemoved(Object entity) {
            count((Service) entity, -1);
        }

        @Override
        public void afterEntityRemoved(Object entity) {}

        @Override
        public HardSoftScore calculateScore() {
            return HardSoftScore.of((int) -overload, (int) -price);
        }
    }
}
