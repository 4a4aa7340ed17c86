package com.example.depots;

import static org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_HARD;
import static org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_SOFT;
import static org.optaplanner.core.api.score.stream.ConstraintCollectors.sumLong;

import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.ConstraintProvider;

/** Ordinary constraints, which know nothing of Headstart. */
public class SupplyConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Shop.class)
                    .groupBy(Shop::getDepot, sumLong(Shop::getPallets))
                    .filter((depot, load) -> load > depot.capacity())
                    .penalizeLong(ONE_HARD, (depot, load) -> load - depot.capacity())
                    .asConstraint("capacity"),
            factory.forEach(Shop.class)
                    .groupBy(Shop::getDepot)
                    .penalizeLong(ONE_SOFT, Depot::rent)
                    .asConstraint("rent"),
            factory.forEach(Shop.class)
                    .penalizeLong(ONE_SOFT, shop -> shop.transportCost(shop.getDepot()))
                    .asConstraint("transport")
        };
    }
}
