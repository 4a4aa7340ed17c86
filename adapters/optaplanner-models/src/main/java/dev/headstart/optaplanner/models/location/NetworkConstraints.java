package dev.headstart.optaplanner.models.location;

import static org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_HARD;
import static org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_SOFT;
import static org.optaplanner.core.api.score.stream.ConstraintCollectors.count;
import static org.optaplanner.core.api.score.stream.ConstraintCollectors.countBi;
import static org.optaplanner.core.api.score.stream.ConstraintCollectors.sumLong;

import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.ConstraintProvider;
import org.optaplanner.core.api.score.stream.bi.BiConstraintStream;
import org.optaplanner.core.api.score.stream.uni.UniConstraintStream;

/** The costs and rules of a {@link Network}. Forbidden pairs and closed sites need none: no value range has them. */
public final class NetworkConstraints implements ConstraintProvider {
    /** For OptaPlanner. */
    public NetworkConstraints() {}

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        UniConstraintStream<Parcel> parcels = factory.forEachIncludingNullVars(Parcel.class);
        UniConstraintStream<Parcel> delivered = parcels.filter(parcel -> parcel.getDepot() != null);
        BiConstraintStream<Depot, Long> loads = delivered.groupBy(Parcel::getDepot, sumLong(Parcel::scaledQuantity));
        BiConstraintStream<Depot, Long> chosen = loads.filter((depot, load) -> !depot.isForcedOpen());
        return new Constraint[] {
            parcels.penalizeLong(ONE_SOFT, parcel -> parcel.costFrom(parcel.getDepot()))
                    .asConstraint("service or penalty"),
            chosen.penalizeLong(ONE_SOFT, (depot, load) -> depot.openingCost()).asConstraint("opening"),
            factory.forEach(Depot.class)
                    .filter(Depot::isForcedOpen)
                    .penalizeLong(ONE_SOFT, Depot::openingCost)
                    .asConstraint("forced opening"),
            // Dropping a parcel weighs more than any overload that it could cause.
            parcels.filter(parcel -> parcel.getDepot() == null && parcel.order().mustBeServed())
                    .penalizeLong(ONE_HARD, parcel -> 2 * parcel.scaledQuantity() + 1)
                    .asConstraint("unserved"),
            loads.filter((depot, load) -> load > depot.scaledCapacity())
                    .penalizeConfigurableLong((depot, load) -> load - depot.scaledCapacity())
                    .asConstraint(Rules.CAPACITY),
            delivered
                    .filter(parcel -> parcel.customer().redundancy() > 1)
                    .groupBy(Parcel::order, Parcel::getDepot, count())
                    .filter((order, depot, copies) -> copies > 1)
                    .penalizeConfigurableLong((order, depot, copies) -> (copies - 1) * (order.scaledDemand() + 1))
                    .asConstraint(Rules.REDUNDANCY),
            chosen.groupBy(countBi())
                    .join(Rules.class)
                    .filter((open, rules) -> open > rules.mostChosen)
                    .penalizeConfigurableLong((open, rules) -> (long) open - rules.mostChosen)
                    .asConstraint(Rules.MAX_OPEN)
        };
    }
}
