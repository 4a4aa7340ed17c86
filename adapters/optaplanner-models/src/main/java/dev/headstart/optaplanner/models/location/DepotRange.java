package dev.headstart.optaplanner.models.location;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A list of depots that answers {@code contains} at once, since OptaPlanner asks that for every swap. */
final class DepotRange extends AbstractList<Depot> implements RandomAccess {
    private final List<Depot> depots;
    private final BitSet members = new BitSet();

    DepotRange(List<Depot> depots) {
        this.depots = List.copyOf(depots);
        depots.forEach(depot -> members.set(depot.index()));
    }

    @Override
    public Depot get(int position) {
        return depots.get(position);
    }

    @Override
    public int size() {
        return depots.size();
    }

    @Override
    public boolean contains(@Nullable Object value) {
        return value instanceof Depot depot && members.get(depot.index());
    }
}
