package dev.headstart.files.internal.joint;

import dev.headstart.files.internal.tables.Series;
import dev.headstart.files.internal.tables.Settings;
import dev.headstart.files.internal.tables.Timeline;
import dev.headstart.files.internal.tables.VaryingCost;
import dev.headstart.files.table.Sheet;
import dev.headstart.replenishment.PeriodDates;
import dev.headstart.replenishment.PeriodQuantities;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes a joint replenishment problem as tables, leaving out those that would be empty. */
final class JointTableWriter {
    private final JointReplenishment problem;
    private final int periods;
    private final List<String> headings;

    JointTableWriter(JointReplenishment problem) {
        this.problem = problem;
        periods = problem.periods();
        headings = Timeline.of(periods, problem.dates()).headings();
    }

    List<Sheet> write() {
        List<Sheet> sheets = new ArrayList<>(List.of(settings()));
        sheets.add(JointTables.ITEM_FIELDS.write(
                "items",
                problem.items(),
                List.of(VaryingCost.ORDER.name(), VaryingCost.HOLDING.name()),
                item -> Arrays.asList(Series.uniform(item.orderCost()), Series.uniform(item.holdingCost()))));
        sheets.addAll(itemTables());
        sheets.add(periodTable());
        sheets.add(JointTables.FAMILY_FIELDS.write(
                "families",
                problem.families(),
                List.of(VaryingCost.ORDER.name()),
                family -> Collections.singletonList(Series.uniform(family.orderCost()))));
        Sheet familyCosts = Series.grid("family order costs", JointTables.FAMILY_FIELDS.id(), headings);
        problem.families().forEach(family -> Series.addCosts(familyCosts, family.id(), periods, family.orderCost()));
        sheets.add(familyCosts);
        sheets.add(JointTables.DEADLINE_FIELDS.write(
                "deadlines",
                problem.demands(),
                List.of("item", "earliest", "deadline"),
                demand -> List.of(demand.item(), demand.earliest(), demand.deadline())));
        Sheet groups = Sheet.named("groups", "group", "rejection budget");
        problem.groups().forEach(group -> groups.row(group.id(), group.rejectionBudget()));
        sheets.add(groups);
        return sheets.stream().filter(sheet -> !sheet.isEmpty()).toList();
    }

    private Sheet settings() {
        return Settings.sheet()
                .row(Timeline.PERIODS.name(), periods, "How many periods to plan")
                .row(Timeline.START.name(), problem.dates().map(PeriodDates::startDate), "The first day of period 1")
                .row(
                        Timeline.LENGTH.name(),
                        problem.dates().map(dates -> Timeline.word(dates.periodLength())),
                        "day / week / month")
                .row(
                        VaryingCost.ORDER.name(),
                        Series.uniform(problem.orderCost()),
                        "Paid once in each period with any order")
                .row(
                        JointTables.CAPACITY.name(),
                        problem.capacity().filter(PeriodQuantities::isUniform).map(units -> units.at(0)),
                        "The most units ordered in one period. Empty for no limit")
                .row(
                        JointTables.MIN_VALUE.name(),
                        problem.minOrderValue(),
                        "The least that a period's order may be worth")
                .row(
                        JointTables.SERVE_LATE.name(),
                        problem.servesLate(),
                        "Whether demand that cannot be met in time may be late");
    }

    private List<Sheet> itemTables() {
        Sheet demand = Series.grid("demand", JointTables.ITEM, headings);
        Sheet orderCosts = Series.grid("order costs", JointTables.ITEM, headings);
        Sheet holdingCosts = Series.grid("holding costs", JointTables.ITEM, headings);
        Sheet safety = Series.grid("safety stock", JointTables.ITEM, headings);
        Sheet receipts = Sheet.named("receipts", "item", problem.dates().isPresent() ? "date" : "period", "quantity");
        Sheet breaks = Sheet.named("price breaks", "item", "quantity", "price");
        for (Item item : problem.items()) {
            if (!item.demand().isUniform() || problem.demands().isEmpty()) {
                Series.addRow(demand, item.id(), periods, item.demand()::at);
            }
            if (!item.safetyStock().isUniform()) {
                Series.addRow(safety, item.id(), periods, item.safetyStock()::at);
            }
            Series.addCosts(orderCosts, item.id(), periods, item.orderCost());
            Series.addCosts(holdingCosts, item.id(), periods, item.holdingCost());
            item.receipts()
                    .forEach(receipt -> receipts.row(
                            item.id(),
                            receipt.date().isPresent() ? receipt.date() : receipt.period(),
                            receipt.quantity()));
            item.priceBreaks().forEach(tier -> breaks.row(item.id(), tier.quantity(), tier.price()));
        }
        return List.of(demand, receipts, breaks, orderCosts, holdingCosts, safety);
    }

    private Sheet periodTable() {
        Sheet sheet = Sheet.named(
                "periods",
                "period",
                VaryingCost.ORDER.name(),
                JointTables.CAPACITY.name(),
                JointTables.CAN_ORDER.name());
        Optional<PeriodQuantities> capacity = problem.capacity().filter(units -> !units.isUniform());
        boolean isUniform = problem.orderCost().isUniform();
        Set<Integer> allowed = Set.copyOf(problem.orderPeriods());
        if (!isUniform || capacity.isPresent() || allowed.size() < periods) {
            IntStream.range(0, periods)
                    .forEach(index -> sheet.row(
                            index + 1,
                            isUniform ? null : problem.orderCost().at(index),
                            capacity.map(units -> units.at(index)),
                            allowed.size() < periods ? allowed.contains(index + 1) : null));
        }
        return sheet.withoutEmptyColumns();
    }
}
