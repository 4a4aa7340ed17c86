package dev.headstart.files.internal.joint;

import dev.headstart.files.internal.periods.PeriodJson;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Family;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/** Writes a joint replenishment problem as JSON, leaving out what is at its default. */
final class ProblemWriter {
    private final JointReplenishment problem;
    private final JsonOutput out;
    private final int periods;

    ProblemWriter(JointReplenishment problem, JsonOutput out) {
        this.problem = problem;
        this.out = out;
        periods = problem.periods();
    }

    void write() {
        out.put("periods", periods);
        problem.dates()
                .ifPresent(dates -> out.put("startDate", dates.startDate().toString())
                        .put("periodLength", dates.periodLength().toString()));
        PeriodJson.put(out, "orderCost", problem.orderCost(), periods);
        problem.capacity().ifPresent(capacity -> PeriodJson.put(out, "capacity", capacity, periods));
        if (problem.minOrderValue() > 0) {
            out.put("minOrderValue", problem.minOrderValue());
        }
        if (problem.orderPeriods().size() < periods) {
            out.put(
                    "orderPeriods",
                    problem.orderPeriods().stream().mapToInt(Integer::intValue).toArray());
        }
        if (problem.servesLate()) {
            out.put("serveLate", true);
        }
        putUnlessEmpty("families", problem.families(), this::write);
        out.objects("items", problem.items(), this::write);
        putUnlessEmpty(
                "groups",
                problem.groups(),
                group -> out.put("id", group.id()).put("rejectionBudget", group.rejectionBudget()));
        putUnlessEmpty("demands", problem.demands(), this::write);
    }

    private <T> void putUnlessEmpty(String name, List<T> elements, Consumer<T> putMembers) {
        if (!elements.isEmpty()) {
            out.objects(name, elements, putMembers);
        }
    }

    private void putUnlessZero(String name, BigDecimal quantity) {
        if (quantity.signum() != 0) {
            out.put(name, quantity);
        }
    }

    private void write(Family family) {
        out.put("id", family.id());
        family.parent().ifPresent(parent -> out.put("parent", parent));
        PeriodJson.put(out, "orderCost", family.orderCost(), periods);
    }

    private void write(Item item) {
        out.put("id", item.id());
        item.family().ifPresent(family -> out.put("family", family));
        PeriodJson.put(out, "orderCost", item.orderCost(), periods);
        PeriodJson.put(out, "holdingCost", item.holdingCost(), periods);
        if (!item.demand().isUniform()) {
            PeriodJson.put(out, "demand", item.demand(), periods);
        }
        putUnlessZero("initialStock", item.initialStock());
        putUnlessEmpty("receipts", item.receipts(), receipt -> {
            receipt.period().ifPresent(period -> out.put("period", period));
            receipt.date().ifPresent(date -> out.put("date", date.toString()));
            out.put("quantity", receipt.quantity());
        });
        putUnlessZero("leadTime", BigDecimal.valueOf(item.leadTime()));
        if (!item.safetyStock().isZero()) {
            PeriodJson.put(out, "safetyStock", item.safetyStock(), periods);
        }
        putUnlessZero("closingStock", item.closingStock());
        item.packSize().ifPresent(size -> out.put("packSize", size));
        putUnlessZero("minOrderQuantity", item.minOrderQuantity());
        item.price().ifPresent(price -> out.put("price", price));
        putUnlessEmpty(
                "priceBreaks",
                item.priceBreaks(),
                tier -> out.put("quantity", tier.quantity()).put("price", tier.price()));
    }

    private void write(Demand demand) {
        out.put("id", demand.id()).put("item", demand.item());
        if (demand.earliest() > 1) {
            out.put("earliest", demand.earliest());
        }
        out.put("deadline", demand.deadline()).put("quantity", demand.quantity());
        demand.penalty().ifPresent(penalty -> out.put("penalty", penalty));
        demand.group().ifPresent(group -> out.put("group", group));
        if (demand.scaledWeight() != demand.scaledQuantity()) {
            out.put("weight", demand.weight());
        }
    }
}
