package dev.headstart.benchmark.probing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.api.score.calculator.EasyScoreCalculator;
import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintCollectors;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.ConstraintProvider;

/** Facility location, for both planners. Each sees only the score field that it has an annotation on. */
@PlanningSolution
@ai.timefold.solver.core.api.domain.solution.PlanningSolution
public class Network {
    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    @ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty
    @ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider
    List<Depot> depots = new ArrayList<>();

    @PlanningEntityCollectionProperty
    @ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty
    List<Shop> shops = new ArrayList<>();

    @PlanningScore
    @Nullable
    HardSoftLongScore score;

    @ai.timefold.solver.core.api.domain.solution.PlanningScore
    ai.timefold.solver.core.api.score.buildin.hardsoftlong.@Nullable HardSoftLongScore timefoldScore;

    /** Random places in a square, with room for five times the demand. */
    static Network random(int depots, int shops) {
        SplittableRandom random = new SplittableRandom(1);
        Network network = new Network();
        for (int index = 0; index < depots; index++) {
            Depot depot = new Depot();
            depot.east = random.nextDouble(10_000);
            depot.north = random.nextDouble(10_000);
            depot.rent = random.nextLong(20_000, 60_000);
            depot.capacity = random.nextLong(50, 150) * shops / depots;
            network.depots.add(depot);
        }
        for (int index = 0; index < shops; index++) {
            Shop shop = new Shop();
            shop.east = random.nextDouble(10_000);
            shop.north = random.nextDouble(10_000);
            shop.demand = random.nextLong(5, 36);
            network.shops.add(shop);
        }
        return network;
    }

    /** The score as constraint streams. */
    public static final class Streams implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Shop.class)
                        .groupBy(shop -> shop.depot, ConstraintCollectors.sumLong(shop -> shop.demand))
                        .filter((depot, load) -> load > depot.capacity)
                        .penalizeLong(HardSoftLongScore.ONE_HARD, (depot, load) -> load - depot.capacity)
                        .asConstraint("capacity"),
                factory.forEach(Shop.class)
                        .groupBy(shop -> shop.depot)
                        .penalizeLong(HardSoftLongScore.ofSoft(2), depot -> depot.rent)
                        .asConstraint("rent"),
                factory.forEach(Shop.class)
                        .penalizeLong(HardSoftLongScore.ofSoft(5), Shop::distance)
                        .asConstraint("distance")
            };
        }
    }

    /** The same from scratch, through the shadow variable. */
    public static final class Easy implements EasyScoreCalculator<Network, HardSoftLongScore> {
        @Override
        public HardSoftLongScore calculateScore(Network network) {
            long overload = 0;
            long cost = 0;
            for (Depot depot : network.depots) {
                if (!depot.shops.isEmpty()) {
                    overload += depot.overload();
                    cost += 2 * depot.rent;
                }
            }
            for (Shop shop : network.shops) {
                cost += 5 * shop.distance();
            }
            return HardSoftLongScore.of(-overload, -cost);
        }
    }
}
