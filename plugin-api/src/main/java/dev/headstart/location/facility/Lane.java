package dev.headstart.location.facility;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import java.util.OptionalDouble;

/** What is known of one pair of a site and a customer. It overrides what the problem would compute. Immutable. */
public final class Lane {
    private final String site;
    private final String customer;
    private final double distance;
    private final double tariff;
    private final boolean forbidden;

    private Lane(String site, String customer, double distance, double tariff, boolean forbidden) {
        this.site = site;
        this.customer = customer;
        this.distance = distance;
        this.tariff = tariff;
        this.forbidden = forbidden;
    }

    /** The lane from a site to a customer, by their ids. */
    public static Lane between(String site, String customer) {
        return new Lane(site, customer, Double.NaN, Double.NaN, false);
    }

    /** The same with a known distance, such as that by road. No detour factor is applied to it. */
    public Lane distance(double length) {
        return new Lane(site, customer, Inputs.cost(length, "The distance of " + this), tariff, forbidden);
    }

    /** The known distance. */
    public OptionalDouble distance() {
        return Double.isNaN(distance) ? OptionalDouble.empty() : OptionalDouble.of(distance);
    }

    /** The same with a price per unit of demand, in place of any other transport cost. */
    public Lane tariff(double costPerUnit) {
        return new Lane(site, customer, distance, Inputs.cost(costPerUnit, "The tariff of " + this), forbidden);
    }

    /** The price per unit of demand. */
    public OptionalDouble tariff() {
        return Double.isNaN(tariff) ? OptionalDouble.empty() : OptionalDouble.of(tariff);
    }

    /** The same, never to be used. */
    public Lane forbidden() {
        return new Lane(site, customer, distance, tariff, true);
    }

    /** Whether it may never be used. */
    public boolean isForbidden() {
        return forbidden;
    }

    /** The site's id. */
    public String site() {
        return site;
    }

    /** The customer's id. */
    public String customer() {
        return customer;
    }

    @Override
    public String toString() {
        return "the lane from site " + Wording.quote(site) + " to customer " + Wording.quote(customer);
    }
}
