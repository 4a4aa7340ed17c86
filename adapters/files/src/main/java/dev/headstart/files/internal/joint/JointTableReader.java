package dev.headstart.files.internal.joint;

import dev.headstart.files.internal.spreadsheet.Cell;
import dev.headstart.files.internal.spreadsheet.Column;
import dev.headstart.files.internal.spreadsheet.Pairs;
import dev.headstart.files.internal.spreadsheet.Row;
import dev.headstart.files.internal.spreadsheet.Table;
import dev.headstart.files.internal.spreadsheet.Tables;
import dev.headstart.files.internal.tables.Fields;
import dev.headstart.files.internal.tables.Ids;
import dev.headstart.files.internal.tables.PeriodTable;
import dev.headstart.files.internal.tables.Series;
import dev.headstart.files.internal.tables.Settings;
import dev.headstart.files.internal.tables.Timeline;
import dev.headstart.files.internal.tables.VaryingCost;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.joint.CustomerGroup;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Family;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Reads a joint replenishment problem from tables. */
final class JointTableReader {
    private static final Column ITEM = JointTables.ITEM;
    private static final Column QUANTITY = JointTables.QUANTITY;

    private final Tables tables;
    private final Settings settings;
    private final Ids ids = new Ids("item");
    private final Table itemTable;
    private final Optional<Pairs> demand;
    private final Timeline timeline;
    private final JointReplenishment.Builder builder;
    private final List<Item> items = new ArrayList<>();

    JointTableReader(Tables tables) {
        this.tables = tables;
        settings = new Settings(
                tables,
                Timeline.PERIODS,
                Timeline.START,
                Timeline.LENGTH,
                VaryingCost.ORDER,
                JointTables.CAPACITY,
                JointTables.MIN_VALUE,
                JointTables.SERVE_LATE);
        List<Column> columns = JointTables.ITEM_FIELDS.columns(VaryingCost.ORDER, VaryingCost.HOLDING);
        Optional<Pairs> inline = tables.has(List.of("deadlines"))
                ? Optional.empty()
                : Series.inline(tables, JointTables.ITEMS, columns, "; or, to pack the items, a table \"bins\"");
        itemTable = inline.map(Pairs::table).orElseGet(() -> tables.get(JointTables.ITEMS, columns));
        itemTable.forEach(row -> ids.add(row.get(ITEM)));
        demand = inline.or(() -> tables.find(Series.DEMAND, Series.demandGrid(ITEM, ids)));
        timeline = Timeline.of(settings, demand);
        builder = JointReplenishment.builder(timeline.periods());
    }

    JointReplenishment read() {
        readSettings();
        readItems();
        readLists();
        items.forEach(builder::item);
        readFamilies();
        readDeadlines();
        return builder.build();
    }

    private void readSettings() {
        timeline.dates().ifPresent(dates -> builder.dates(dates.startDate(), dates.periodLength()));
        PeriodTable periods = new PeriodTable(
                tables, settings, timeline, VaryingCost.ORDER, JointTables.CAPACITY, JointTables.CAN_ORDER);
        builder.orderCost(periods.costs(VaryingCost.ORDER));
        periods.figures(JointTables.CAPACITY).ifPresent(builder::capacity);
        periods.allowed(JointTables.CAN_ORDER).ifPresent(builder::orderPeriods);
        settings.apply(JointTables.CAPACITY, cell -> builder.capacity(cell.decimal()));
        settings.apply(JointTables.MIN_VALUE, cell -> builder.minOrderValue(cell.number()));
        settings.apply(JointTables.SERVE_LATE, cell -> builder.serveLate(cell.bool()));
    }

    private void readItems() {
        VaryingCost order = new VaryingCost(tables, "order costs", ITEM, VaryingCost.ORDER, ids, timeline);
        VaryingCost holding = new VaryingCost(tables, "holding costs", ITEM, VaryingCost.HOLDING, ids, timeline);
        Map<Integer, List<BigDecimal>> safety = Series.figures(
                tables.find(List.of("safety stock"), Series.figureGrid(ITEM, ids, "safety stock")), ids, timeline);
        Optional<Series> series = demand.map(pairs -> Series.demand(pairs, ids, timeline));
        itemTable.forEach(row -> {
            int index = items.size();
            row.find(JointTables.LEAD_TIME).ifPresent(timeline::checkUnit);
            Item item = JointTables.ITEM_FIELDS.read(row, Item.named(ids.names().get(index)));
            item = item.orderCost(order.of(index, row).orElse(PeriodCosts.ZERO));
            PeriodCosts kept = holding.of(index, row)
                    .or(() -> demand.isEmpty() ? Optional.of(PeriodCosts.ZERO) : Optional.empty())
                    .orElseThrow(() -> VaryingCost.noHolding(itemTable));
            item = item.holdingCost(kept);
            item = Optional.ofNullable(safety.get(index)).map(item::safetyStock).orElse(item);
            items.add(series.flatMap(all -> all.of(index)).map(item::demand).orElse(item));
        });
    }

    private void readLists() {
        tables.find(List.of("receipts", "open orders"), List.of(ITEM, Timeline.WHEN, QUANTITY))
                .ifPresent(table -> table.forEach(row -> {
                    Cell when = row.get(Timeline.WHEN);
                    BigDecimal quantity = row.get(QUANTITY).decimal();
                    int period = timeline.periodOf(when);
                    change(
                            row,
                            item -> when.period().isPresent()
                                    ? item.receipt(period, quantity)
                                    : item.receipt(when.date(), quantity));
                }));
        tables.find(List.of("price breaks"), List.of(ITEM, QUANTITY, JointTables.PRICE))
                .ifPresent(table -> table.forEach(row -> change(
                        row,
                        item -> item.priceBreak(
                                row.get(QUANTITY).decimal(),
                                row.get(JointTables.PRICE).number()))));
    }

    private void change(Row row, UnaryOperator<Item> change) {
        int index = ids.index(row.get(ITEM));
        items.set(index, change.apply(items.get(index)));
    }

    private void readFamilies() {
        Fields<Family> fields = JointTables.FAMILY_FIELDS;
        tables.find(List.of("families"), fields.columns(VaryingCost.ORDER)).ifPresent(table -> {
            Ids families = new Ids("family");
            table.forEach(row -> families.add(row.get(fields.id())));
            VaryingCost order =
                    new VaryingCost(tables, "family order costs", fields.id(), VaryingCost.ORDER, families, timeline);
            table.forEach(row -> {
                Cell id = row.get(fields.id());
                Family family = fields.read(row, Family.named(id.text()));
                builder.family(
                        family.orderCost(order.of(families.index(id), row).orElse(PeriodCosts.ZERO)));
            });
        });
    }

    private void readDeadlines() {
        Fields<Demand> fields = JointTables.DEADLINE_FIELDS;
        Column item = Column.text("item", "sku", "product");
        Column deadline = Column.date("deadline", "due date");
        Column earliest = Column.date("earliest").optional();
        Ids demands = new Ids("demand");
        tables.find(List.of("deadlines"), fields.columns(item, deadline, earliest))
                .ifPresent(table -> table.forEach(row -> {
                    Demand due = Demand.named(demands.add(row.get(fields.id())))
                            .item(ids.id(row.get(item)))
                            .deadline(timeline.within(row.get(deadline)));
                    builder.demand(fields.read(
                            row,
                            row.find(earliest)
                                    .map(timeline::within)
                                    .map(due::earliest)
                                    .orElse(due)));
                }));
        Column group = Column.text("group", "id", "name");
        Column budget = Column.number("rejection budget", "budget");
        tables.find(List.of("groups"), List.of(group, budget))
                .ifPresent(table -> table.forEach(
                        row -> builder.group(CustomerGroup.named(row.get(group).text())
                                .rejectionBudget(row.get(budget).decimal()))));
    }
}
