package dev.headstart.files.internal.warehouse;

import dev.headstart.files.internal.facility.NetworkTables;
import dev.headstart.files.internal.spreadsheet.Column;
import dev.headstart.files.internal.spreadsheet.Pairs;
import dev.headstart.files.internal.spreadsheet.Table;
import dev.headstart.files.internal.spreadsheet.TableMapping;
import dev.headstart.files.internal.spreadsheet.Tables;
import dev.headstart.files.internal.tables.Ids;
import dev.headstart.files.internal.tables.PeriodTable;
import dev.headstart.files.internal.tables.Series;
import dev.headstart.files.internal.tables.Settings;
import dev.headstart.files.internal.tables.Timeline;
import dev.headstart.files.internal.tables.VaryingCost;
import dev.headstart.files.table.Sheet;
import dev.headstart.problem.ProblemType;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.PeriodQuantities;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.replenishment.warehouse.WarehousePlan;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The tables of {@code warehouse-retailer}. */
public final class WarehouseTables implements TableMapping<WarehouseRetailer, WarehousePlan> {
    private static final List<String> RETAILERS = List.of("retailers", "stores", "shops");
    private static final Column RETAILER = Column.text("retailer", "id", "store", "shop", "name");
    private static final Column ORDER =
            Column.number("warehouse order cost", "order cost").optional();
    private static final Column HOLDING =
            Column.number("warehouse holding cost", "holding cost").optional();

    @Override
    public ProblemType<WarehouseRetailer, WarehousePlan> problemType() {
        return WarehouseRetailer.TYPE;
    }

    @Override
    public boolean recognises(Tables tables) {
        return tables.has(RETAILERS) && !tables.has(NetworkTables.SITES);
    }

    @Override
    public WarehouseRetailer readProblem(Tables tables) {
        Settings settings = new Settings(tables, Timeline.PERIODS, Timeline.START, Timeline.LENGTH, ORDER, HOLDING);
        List<Column> columns = List.of(RETAILER, VaryingCost.ORDER, VaryingCost.HOLDING);
        Optional<Pairs> inline = Series.inline(tables, RETAILERS, columns, "");
        Table retailers = inline.map(Pairs::table).orElseGet(() -> tables.get(RETAILERS, columns));
        Ids ids = new Ids("retailer");
        retailers.forEach(row -> ids.add(row.get(RETAILER)));
        Pairs demand = inline.orElseGet(() -> tables.get(Series.DEMAND, Series.demandGrid(RETAILER, ids)));
        Timeline timeline = Timeline.of(settings, Optional.of(demand));
        settings.find(HOLDING).ifPresent(timeline::checkUnit);
        PeriodTable periods = new PeriodTable(tables, settings, timeline, ORDER, HOLDING);
        WarehouseRetailer.Builder builder = WarehouseRetailer.builder(timeline.periods())
                .warehouseOrderCost(periods.costs(ORDER))
                .warehouseHoldingCost(periods.costs(HOLDING));
        VaryingCost order = new VaryingCost(tables, "order costs", RETAILER, VaryingCost.ORDER, ids, timeline);
        VaryingCost holding = new VaryingCost(tables, "holding costs", RETAILER, VaryingCost.HOLDING, ids, timeline);
        Series series = Series.demand(demand, ids, timeline);
        retailers.forEach(row -> {
            int index = ids.index(row.get(RETAILER));
            List<BigDecimal> units = series.of(index).orElse(Collections.nCopies(timeline.periods(), BigDecimal.ZERO));
            builder.retailer(Retailer.named(ids.names().get(index))
                    .orderCost(order.of(index, row).orElse(PeriodCosts.ZERO))
                    .holdingCost(holding.of(index, row).orElseThrow(() -> VaryingCost.noHolding(retailers)))
                    .demand(PeriodQuantities.of(units, "The demand")));
        });
        return builder.build();
    }

    @Override
    public List<Sheet> writeProblem(WarehouseRetailer problem) {
        int periods = problem.periods();
        PeriodCosts order = problem.warehouseOrderCost();
        PeriodCosts holding = problem.warehouseHoldingCost();
        Sheet settings = Settings.sheet()
                .row(Timeline.PERIODS.name(), periods, "How many periods to plan")
                .row(ORDER.name(), Series.uniform(order), "Paid in each period in which the warehouse orders")
                .row(HOLDING.name(), Series.uniform(holding), "For each unit in the warehouse at a period's end");
        Sheet varying = Sheet.named("periods", "period", ORDER.name(), HOLDING.name());
        for (int index = 0; index < periods && !(order.isUniform() && holding.isUniform()); index++) {
            varying.row(
                    index + 1,
                    order.isUniform() ? null : order.at(index),
                    holding.isUniform() ? null : holding.at(index));
        }
        List<String> headings = Timeline.of(periods, Optional.empty()).headings();
        Sheet retailers =
                Sheet.named("retailers", RETAILER.name(), VaryingCost.ORDER.name(), VaryingCost.HOLDING.name());
        Sheet demand = Series.grid("demand", RETAILER, headings);
        Sheet orderCosts = Series.grid("order costs", RETAILER, headings);
        Sheet holdingCosts = Series.grid("holding costs", RETAILER, headings);
        for (Retailer retailer : problem.retailers()) {
            retailers.row(retailer.id(), Series.uniform(retailer.orderCost()), Series.uniform(retailer.holdingCost()));
            Series.addRow(demand, retailer.id(), periods, retailer.demand()::at);
            Series.addCosts(orderCosts, retailer.id(), periods, retailer.orderCost());
            Series.addCosts(holdingCosts, retailer.id(), periods, retailer.holdingCost());
        }
        return Stream.of(settings, retailers, demand, varying.withoutEmptyColumns(), orderCosts, holdingCosts)
                .filter(sheet -> !sheet.isEmpty())
                .toList();
    }

    @Override
    public List<Sheet> template() {
        return writeProblem(WarehouseRetailer.builder(6)
                .warehouseOrderCost(400)
                .warehouseHoldingCost(0.2)
                .retailer(Retailer.named("Malmö").orderCost(60).holdingCost(0.5).demand(120, 90, 0, 150, 110, 80))
                .retailer(Retailer.named("Lund").orderCost(45).holdingCost(0.75).demand(40, 55, 60, 0, 35, 70))
                .retailer(Retailer.named("Ystad").orderCost(90).holdingCost(0.4).demand(0, 25, 30, 20, 45, 15))
                .build());
    }

    @Override
    public List<Sheet> writePlan(WarehouseRetailer problem, WarehousePlan plan) {
        Sheet orders = Sheet.named("orders", "period", "kind", RETAILER.name(), "quantity");
        plan.warehouseOrders().forEach(order -> orders.row(order.period(), "warehouse order", null, order.quantity()));
        plan.shipments().forEach(load -> orders.row(load.period(), "shipment", load.retailer(), load.quantity()));
        return List.of(orders);
    }

    @Override
    public WarehousePlan readPlan(WarehouseRetailer problem, Tables tables) {
        Ids ids = Ids.of("retailer", problem.retailers(), Retailer::id);
        Timeline timeline = Timeline.of(problem.periods(), Optional.empty());
        Column quantity = Column.number("quantity", "qty");
        List<WarehousePlan.Order> orders = new ArrayList<>();
        List<WarehousePlan.Shipment> shipments = new ArrayList<>();
        tables.get(List.of("orders", "plan"), List.of(Timeline.WHEN, RETAILER, quantity))
                .ignoring("kind")
                .forEach(row -> {
                    int period = timeline.periodOf(row);
                    BigDecimal units = row.get(quantity).decimal();
                    row.find(RETAILER)
                            .ifPresentOrElse(
                                    cell -> shipments.add(new WarehousePlan.Shipment(period, ids.id(cell), units)),
                                    () -> orders.add(new WarehousePlan.Order(period, units)));
                });
        return WarehousePlan.of(orders, shipments);
    }
}
