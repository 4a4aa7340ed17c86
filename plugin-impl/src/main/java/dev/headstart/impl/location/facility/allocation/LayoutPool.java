package dev.headstart.impl.location.facility.allocation;

import dev.headstart.impl.location.facility.network.Layout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The best choices of sites that a solve has met, and all that it has tried. Changed only outside parallel loops. */
final class LayoutPool {
    private static final int SIZE = 60;
    private static final int MOST_REMEMBERED = 500_000;

    /** A layout with the number of times that its neighbours have been searched. */
    static final class Entry {
        Layout layout;
        int visits;
        private final long fingerprint;

        Entry(Layout layout) {
            this.layout = layout;
            fingerprint = Layout.fingerprint(layout.open);
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    private final Set<Long> tried = new HashSet<>();
    private double leastSplitCost = Double.POSITIVE_INFINITY;

    void add(Layout layout) {
        Entry newcomer = new Entry(layout);
        entries.stream()
                .filter(entry -> entry.fingerprint == newcomer.fingerprint)
                .findAny()
                .ifPresentOrElse(
                        twin -> twin.layout = layout.cost < twin.layout.cost ? layout : twin.layout,
                        () -> entries.add(newcomer));
        entries.sort(Comparator.comparingDouble(entry -> entry.layout.cost));
        if (entries.size() > SIZE) {
            entries.remove(SIZE);
        }
    }

    /** The entries to visit next: good ones that have had few visits. */
    List<Entry> next(int count) {
        List<Entry> chosen = new ArrayList<>();
        while (chosen.size() < count && !entries.isEmpty()) {
            int best = 0;
            for (int rank = 1; rank < entries.size(); rank++) {
                best = weariness(rank) < weariness(best) ? rank : best;
            }
            entries.get(best).visits++;
            chosen.add(entries.get(best));
        }
        return chosen;
    }

    private double weariness(int rank) {
        return (entries.get(rank).visits + 0.5) * (rank + 2);
    }

    /** The cost that a layout must beat to get in. */
    double admissionCost() {
        return entries.size() < SIZE ? Double.POSITIVE_INFINITY : entries.get(SIZE - 1).layout.cost;
    }

    boolean hasTried(long fingerprint) {
        return tried.contains(fingerprint);
    }

    void noteTried(Set<Long> fingerprints, double leastOfThem) {
        if (tried.size() > MOST_REMEMBERED) {
            tried.clear();
        }
        tried.addAll(fingerprints);
        leastSplitCost = Math.min(leastSplitCost, leastOfThem);
    }

    /** The least cost met with demand split. */
    double leastSplitCost() {
        return leastSplitCost;
    }
}
