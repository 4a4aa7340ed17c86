package dev.headstart.benchmark.planner.rivals;

import static org.optaplanner.core.api.score.buildin.hardsoft.HardSoftScore.ONE_HARD;
import static org.optaplanner.core.api.score.buildin.hardsoft.HardSoftScore.ONE_SOFT;
import static org.optaplanner.core.api.score.stream.ConstraintCollectors.sum;
import static org.optaplanner.core.api.score.stream.Joiners.equal;
import static org.optaplanner.core.api.score.stream.Joiners.filtering;

import java.util.Arrays;
import org.optaplanner.core.api.score.buildin.hardsoft.HardSoftScore;
import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.ConstraintProvider;
import org.optaplanner.core.api.score.stream.bi.BiConstraintStream;

/** Capacitated facility location, in which rivals may not share a warehouse. */
public class SupplyConstraints implements ConstraintProvider {
    private static final HardSoftScore RIVALRY = HardSoftScore.ofHard(10);
    private static final int SQUARED_GOODS_PER_COST = 40;

    /** For OptaPlanner. */
    public SupplyConstraints() {}

    /** Squared loads add up to least where they are even. They come to about a tenth of the cost. */
    static int imbalance(int load) {
        return load * load / SQUARED_GOODS_PER_COST;
    }

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return constraints(factory, loads(factory));
    }

    private static BiConstraintStream<Warehouse, Integer> loads(ConstraintFactory factory) {
        return factory.forEach(Store.class).groupBy(store -> store.warehouse, sum(store -> store.goods));
    }

    private static Constraint[] constraints(ConstraintFactory factory, BiConstraintStream<Warehouse, Integer> loads) {
        return new Constraint[] {
            loads.filter((warehouse, load) -> load > warehouse.capacity())
                    .penalize(ONE_HARD, (warehouse, load) -> load - warehouse.capacity())
                    .asConstraint("capacity"),
            loads.penalize(ONE_SOFT, (warehouse, load) -> warehouse.rent()).asConstraint("rent"),
            factory.forEach(Store.class)
                    .penalize(ONE_SOFT, store -> store.supplyCost(store.warehouse))
                    .asConstraint("supply"),
            factory.forEach(Store.class)
                    .ifExistsOther(
                            Store.class,
                            equal(store -> store.warehouse),
                            filtering((store, other) -> store.rivals.get(other.number)))
                    .penalize(RIVALRY)
                    .asConstraint("rivals")
        };
    }

    /** The same with a charge for uneven loads. */
    public static final class Balanced extends SupplyConstraints {
        /** For OptaPlanner. */
        public Balanced() {}

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            BiConstraintStream<Warehouse, Integer> loads = loads(factory);
            Constraint[] others = constraints(factory, loads);
            Constraint[] all = Arrays.copyOf(others, others.length + 1);
            all[others.length] = loads.penalize(ONE_SOFT, (warehouse, load) -> imbalance(load))
                    .asConstraint("balance");
            return all;
        }
    }
}
