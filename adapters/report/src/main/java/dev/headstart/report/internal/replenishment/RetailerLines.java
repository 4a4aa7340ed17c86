package dev.headstart.report.internal.replenishment;

import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.report.internal.replenishment.Schedule.Line;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The lines of retailers, which hold their demand and are then given the shipments. */
final class RetailerLines {
    private final Map<String, Line> byId = new LinkedHashMap<>();
    private final int periods;

    RetailerLines(List<Retailer> retailers, int periods) {
        this.periods = periods;
        for (Retailer retailer : retailers) {
            Line line = Line.empty(retailer.id(), periods);
            for (int index = 0; index < periods; index++) {
                line.leaving()[index] = retailer.demand().at(index).doubleValue();
            }
            byId.put(retailer.id(), line);
        }
    }

    void ship(Line warehouse, String retailer, int period, double quantity) {
        warehouse.leaving()[period - 1] += quantity;
        Objects.requireNonNull(byId.get(retailer)).receive(period, quantity);
    }

    Schedule after(List<Line> warehouses) {
        List<Line> lines = new ArrayList<>(warehouses);
        lines.addAll(byId.values());
        return new Schedule("place", periods, Optional.empty(), lines);
    }
}
