package dev.headstart.optaplanner.models.location;

import dev.headstart.binding.CertificateHolder;
import dev.headstart.binding.FacilityLocationBinding;
import dev.headstart.binding.ScoreLevel;
import dev.headstart.location.facility.SiteStatus;
import java.util.Collection;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The ready model for the Headstart phase. Parcels move whole, so the bound is for plans made of these parcels. */
public final class NetworkBinding implements FacilityLocationBinding<Network, Parcel, Depot> {
    /** The binding. It has no state. */
    public NetworkBinding() {}

    @Override
    public ScoreLevel costLevel() {
        return ScoreLevel.SOFT;
    }

    @Override
    public CertificateHolder holder(Network network) {
        return network.holder();
    }

    @Override
    public double openingCost(Network network, Depot depot) {
        return (double) depot.openingCost();
    }

    @Override
    public double serviceCost(Network network, Parcel parcel, Depot depot) {
        return (double) parcel.costFrom(depot);
    }

    @Override
    public double demand(Network network, Parcel parcel) {
        return parcel.quantity().doubleValue();
    }

    @Override
    public OptionalDouble capacity(Network network, Depot depot) {
        return depot.site()
                .capacity()
                .map(units -> OptionalDouble.of(units.doubleValue()))
                .orElse(OptionalDouble.empty());
    }

    @Override
    public SiteStatus status(Network network, Depot depot) {
        return depot.site().status();
    }

    @Override
    public OptionalInt maxOpen(Network network) {
        return network.problem().maxOpen();
    }

    @Override
    public OptionalDouble penalty(Network network, Parcel parcel) {
        return parcel.order().mustBeServed()
                ? OptionalDouble.empty()
                : OptionalDouble.of((double) parcel.costFrom(null));
    }

    @Override
    public @Nullable Object redundancyGroup(Network network, Parcel parcel) {
        return parcel.customer().redundancy() > 1 ? parcel.order() : null;
    }

    @Override
    public Collection<Depot> sites(Network network) {
        return network.getDepots();
    }
}
