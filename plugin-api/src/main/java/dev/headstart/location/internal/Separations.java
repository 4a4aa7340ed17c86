package dev.headstart.location.internal;

import dev.headstart.location.Distance;
import dev.headstart.location.Metric;
import dev.headstart.location.Position;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The distances between two lists of places, measured on demand exactly as {@link FacilityLocation} measures them. */
public final class Separations {
    /**
     * A site or customer.
     *
     * @param id its name, for errors
     * @param position where it is
     */
    public record Place(String id, @Nullable Position position) {}

    private final FacilityLocation pairs;

    /** The distances from sites to customers. */
    public Separations(Distance distance, List<Place> senders, List<Place> receivers) {
        if (distance.metric() == Metric.TABLE) {
            throw new InvalidInputException(
                    "The metric \"table\" needs lanes, which this type of problem does not have."
                            + " Maybe give a matrix in place of the distance.");
        }
        FacilityLocation.Builder builder = FacilityLocation.builder().distance(distance);
        for (Place place : senders) {
            Site site = Site.named(place.id());
            builder.site(place.position() == null ? site : site.at(place.position()));
        }
        for (Place place : receivers) {
            Customer customer = Customer.named(place.id());
            builder.customer(place.position() == null ? customer : customer.at(place.position()));
        }
        pairs = builder.build();
    }

    /** The distances from sites to other sites. */
    public static Separations amongSites(Distance distance, List<Place> senders, List<Place> receivers) {
        // The receivers are listed as senders too, which are checked first, so that an error calls them sites.
        List<Place> all = new ArrayList<>(senders);
        all.addAll(receivers);
        return new Separations(distance, all, receivers);
    }

    /** The position of a site, once its numbers have been checked. */
    public static Position ofSite(String id, Position position) {
        return Site.named(id).at(position).position().orElseThrow();
    }

    /** The position of a customer, once its numbers have been checked. */
    public static Position ofCustomer(String id, Position position) {
        return Customer.named(id).at(position).position().orElseThrow();
    }

    /** The distance between two places, by their numbers in the lists. */
    public double between(int sender, int receiver) {
        return pairs.distance(receiver, sender);
    }
}
