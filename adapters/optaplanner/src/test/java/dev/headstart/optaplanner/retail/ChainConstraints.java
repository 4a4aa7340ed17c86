package dev.headstart.optaplanner.retail;

import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.ConstraintProvider;

public class ChainConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Warehouse.class)
                    .filter(warehouse -> warehouse.load() > warehouse.capacity)
                    .penalizeConfigurable(warehouse -> warehouse.load() - warehouse.capacity)
                    .asConstraint("capacity"),
            factory.forEach(Warehouse.class)
                    .filter(warehouse -> !warehouse.stores.isEmpty())
                    .penalizeConfigurable(warehouse -> warehouse.rent)
                    .asConstraint("rent"),
            factory.forEach(Store.class)
                    .penalizeConfigurable(store -> store.distances[store.warehouse.id])
                    .asConstraint("distance")
        };
    }
}
