package dev.headstart.packing.circles;

import dev.headstart.internal.Wording;
import dev.headstart.problem.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The plan for a {@link CirclePacking}: one placement for each copy of each circle. */
public final class Layout implements Plan {
    private final List<Placement> placements;

    private Layout(List<Placement> placements) {
        this.placements = List.copyOf(placements);
    }

    /** A layout of these placements. Only the checker says whether it is feasible. */
    public static Layout of(List<Placement> placements) {
        return new Layout(placements);
    }

    /** All placements. */
    public List<Placement> placements() {
        return placements;
    }

    /** The placements of each bin that has any, by rising bin number. */
    public List<List<Placement>> bins() {
        Map<Integer, List<Placement>> byBin = new TreeMap<>();
        for (Placement placement : placements) {
            byBin.computeIfAbsent(placement.bin(), bin -> new ArrayList<>()).add(placement);
        }
        return byBin.values().stream().map(List::copyOf).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Layout layout && placements.equals(layout.placements);
    }

    @Override
    public int hashCode() {
        return placements.hashCode();
    }

    @Override
    public String toString() {
        return Wording.count(placements.size(), "circle") + " in " + Wording.count(bins().size(), "bin");
    }
}
