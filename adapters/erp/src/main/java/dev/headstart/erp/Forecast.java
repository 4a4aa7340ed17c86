package dev.headstart.erp;

import dev.headstart.files.spi.Phrases;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;

/** Expected demand in stock units. Where an item has an entry, it is not forecast from its deliveries. Immutable. */
public final class Forecast {
    /** A quantity that is spread evenly over the days from {@code start} to the day before {@code end}. */
    record Entry(String item, String warehouse, LocalDate start, LocalDate end, double quantity) {}

    final List<Entry> entries;
    final List<String> notes;

    private Forecast(Builder builder) {
        entries = List.copyOf(builder.entries);
        notes = List.copyOf(builder.notes);
    }

    /** An empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Collects entries, which add up. */
    public static final class Builder {
        private final List<Entry> entries = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();

        private Builder() {}

        /** Demand for an item over a span of time, shared among the warehouses as its past deliveries are. */
        public Builder add(String item, LocalDate start, Period length, double quantity) {
            return add(item, "", start, length, quantity);
        }

        /** Demand for an item at a warehouse, spread evenly over a span of time. */
        public Builder add(String item, String warehouse, LocalDate start, Period length, double quantity) {
            String what = "The forecast of " + Phrases.quote(item) + " from " + start;
            LocalDate end = start.plus(length);
            if (!end.isAfter(start)) {
                throw new InvalidInputException(what + " must last at least a day.");
            }
            entries.add(new Entry(item, warehouse, start, end, Quantities.toDouble(Quantities.scale(quantity, what))));
            return this;
        }

        void note(String sentence) {
            notes.add(sentence);
        }

        /** The forecast. */
        public Forecast build() {
            return new Forecast(this);
        }
    }
}
