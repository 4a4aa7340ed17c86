package dev.headstart.benchmark.probing;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import java.util.function.ToIntFunction;

/** The two models' scores in Timefold's terms. */
final class TimefoldScores {
    private TimefoldScores() {}

    /** Reads use and overload from the shadow variable. */
    public static final class NetworkStreams implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Depot.class)
                        .penalizeLong(HardSoftLongScore.ONE_HARD, Depot::overload)
                        .asConstraint("capacity"),
                factory.forEach(Depot.class)
                        .filter(depot -> !depot.shops.isEmpty())
                        .penalizeLong(HardSoftLongScore.ofSoft(2), depot -> depot.rent)
                        .asConstraint("rent"),
                factory.forEach(Shop.class)
                        .penalizeLong(HardSoftLongScore.ofSoft(5), Shop::distance)
                        .asConstraint("distance")
            };
        }
    }

    /** One constraint for each resource. */
    public static final class CloudStreams implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Computer.class)
                        .ifExists(Service.class, Joiners.equal(computer -> computer, service -> service.computer))
                        .penalize(HardSoftScore.ONE_SOFT, Computer::price)
                        .asConstraint("price"),
                excess(factory, service -> service.cores, Computer::cores, "cores"),
                excess(factory, service -> service.memory, Computer::memory, "memory"),
                excess(factory, service -> service.bandwidth, Computer::bandwidth, "bandwidth")
            };
        }

        private static Constraint excess(
                ConstraintFactory factory, ToIntFunction<Service> need, ToIntFunction<Computer> supply, String name) {
            return factory.forEach(Service.class)
                    .groupBy(service -> service.computer, ConstraintCollectors.sum(need))
                    .penalize(
                            HardSoftScore.ONE_HARD, (computer, load) -> Math.max(0, load - supply.applyAsInt(computer)))
                    .asConstraint(name);
        }
    }

    /** Three overloads in one number. */
    public static final class CloudEasy implements EasyScoreCalculator<Cloud, HardSoftScore> {
        @Override
        public HardSoftScore calculateScore(Cloud cloud) {
            var score = new Cloud.Easy().calculateScore(cloud);
            return HardSoftScore.of(score.hardScore(), score.softScore());
        }
    }
}
