package dev.headstart.location.facility;

import dev.headstart.problem.InvalidInputException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lanes, sorted by customer and site for look-up. */
final class LaneTable {
    private record Numbered(int customer, int site, Lane lane) {}

    private final int[] starts;
    private final int[] sites;
    private final Lane[] lanes;

    LaneTable(List<Lane> given, Roster roster) {
        List<Numbered> sorted = given.stream()
                .map(lane -> new Numbered(
                        roster.customer(lane.customer(), "A lane"), roster.site(lane.site(), "A lane"), lane))
                .sorted(Comparator.comparingInt(Numbered::customer).thenComparingInt(Numbered::site))
                .toList();
        starts = new int[roster.customers.size() + 1];
        sites = new int[sorted.size()];
        lanes = new Lane[sorted.size()];
        for (int index = 0; index < lanes.length; index++) {
            Numbered entry = sorted.get(index);
            if (starts[entry.customer() + 1]++ > 0 && sites[index - 1] == entry.site()) {
                throw new InvalidInputException(
                        "There are two entries for " + entry.lane() + ". Put its distance, tariff and ban into one.");
            }
            sites[index] = entry.site();
            lanes[index] = entry.lane();
        }
        for (int customer = 1; customer < starts.length; customer++) {
            starts[customer] += starts[customer - 1];
        }
    }

    @Nullable
    Lane find(int customer, int site) {
        if (lanes.length == 0) {
            return null;
        }
        int index = Arrays.binarySearch(sites, starts[customer], starts[customer + 1], site);
        return index < 0 ? null : lanes[index];
    }

    /** A customer's lanes have the indexes from its start to the next customer's. */
    int start(int customer) {
        return starts[customer];
    }

    int[] sites(int customer) {
        return Arrays.copyOfRange(sites, starts[customer], starts[customer + 1]);
    }

    int site(int index) {
        return sites[index];
    }
}
