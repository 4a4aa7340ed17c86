package dev.headstart.impl.location.facility.coarse;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Lane;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.location.facility.Sourcing;
import java.util.SplittableRandom;

/** Networks that are just large enough for cells, each with one rule or oddity. */
enum LargeNetworks {
    PLAIN,
    ACROSS_THE_DATE_LINE,
    SQUARED,
    MEDIANS,
    PENALTIES,
    REDUNDANCY,
    RANGE,
    EXCEPTIONS,
    FEW_PLACES,
    SINGLE_SOURCE,
    SPLIT;

    private static final int SITES = 500;
    private static final int CUSTOMERS = 8_100;

    FacilityLocation.Builder builder() {
        SplittableRandom random = new SplittableRandom(ordinal());
        FacilityLocation.Builder builder = FacilityLocation.builder().distance(distance());
        for (int index = 0; index < SITES; index++) {
            builder.site(site(index, random));
        }
        for (int index = 0; index < CUSTOMERS; index++) {
            builder.customer(customer(index, random));
        }
        for (int index = 0; this == EXCEPTIONS && index < 40; index++) {
            Lane lane = Lane.between("s" + (7 * index), "c" + (2 + 100 * index));
            builder.lane(index % 2 == 0 ? lane.tariff(1) : lane.forbidden());
        }
        return switch (this) {
            case MEDIANS -> builder.maxOpen(12);
            case RANGE -> builder.maxDistance(260);
            case SPLIT -> builder.sourcing(Sourcing.SPLIT);
            default -> builder;
        };
    }

    private Distance distance() {
        return switch (this) {
            case ACROSS_THE_DATE_LINE -> Distance.greatCircleKm().atRate(0.2);
            case SQUARED -> Distance.squaredEuclidean().atRate(0.004);
            default -> Distance.euclidean();
        };
    }

    private Site site(int index, SplittableRandom random) {
        Site site = Site.named("s" + index)
                .at(position(random))
                .openingCost(this == MEDIANS ? 0 : random.nextDouble(100_000, 200_000));
        return switch (this) {
            case SINGLE_SOURCE, SPLIT -> site.capacity(random.nextInt(1_500, 3_000));
            case EXCEPTIONS ->
                index % 90 > 1
                        ? site.handlingCost(random.nextInt(20))
                        : site.status(index % 2 == 0 ? SiteStatus.OPEN : SiteStatus.CLOSED);
            default -> site;
        };
    }

    private Customer customer(int index, SplittableRandom random) {
        Customer customer = Customer.named("c" + index).at(position(random)).demand(random.nextInt(10));
        return switch (this) {
            case PENALTIES -> index % 5 == 0 ? customer : customer.penalty(random.nextDouble(1_500));
            case REDUNDANCY -> customer.redundancy(1 + index % 2);
            case EXCEPTIONS -> index % 2_000 == 1 ? customer.fixedSite("s" + (2 + index / 2_000)) : customer;
            default -> customer;
        };
    }

    private Position position(SplittableRandom random) {
        double across = random.nextDouble();
        double along = random.nextDouble();
        return switch (this) {
            case ACROSS_THE_DATE_LINE -> Position.latLon(20 + 65 * along * along, (320 + 80 * across) % 360 - 180);
            case FEW_PLACES -> Position.xy(Math.rint(3 * across) * 300, Math.rint(3 * along) * 300);
            default -> Position.xy(1_000 * across, 1_000 * along);
        };
    }
}
