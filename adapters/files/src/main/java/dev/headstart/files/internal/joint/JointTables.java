package dev.headstart.files.internal.joint;

import dev.headstart.files.internal.packing.bins.BinTables;
import dev.headstart.files.internal.spreadsheet.Column;
import dev.headstart.files.internal.spreadsheet.TableMapping;
import dev.headstart.files.internal.spreadsheet.Tables;
import dev.headstart.files.internal.tables.Fields;
import dev.headstart.files.internal.tables.Ids;
import dev.headstart.files.internal.tables.Timeline;
import dev.headstart.files.table.Sheet;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Family;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.Order;
import dev.headstart.replenishment.joint.OrderPlan;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The tables of {@code joint-replenishment}. */
public final class JointTables implements TableMapping<JointReplenishment, OrderPlan> {
    static final List<String> ITEMS = List.of("items", "item", "products", "articles", "skus");
    static final Column ITEM = Column.text(
            "item",
            "item id",
            "item code",
            "item no",
            "item number",
            "id",
            "sku",
            "product",
            "product id",
            "product code",
            "article",
            "part",
            "part no",
            "part number",
            "material",
            "name");
    static final Column QUANTITY = Column.number("quantity", "qty").orElse("units");
    static final Column CAPACITY = Column.number("capacity").optional();
    static final Column MIN_VALUE = Column.number("min order value", "minimum order value");
    static final Column SERVE_LATE = Column.text("serve late");
    static final Column CAN_ORDER = Column.text("can order", "order allowed").optional();
    static final Column LEAD_TIME = Column.number("lead time").optional();
    static final Column SAFETY_STOCK = Column.number("safety stock").optional();
    static final Column PRICE = Column.number("price", "unit price", "unit cost", "purchase price");
    static final Fields<Item> ITEM_FIELDS = Fields.of(ITEM, Item::id)
            .sparse(Column.text("family"), (item, cell) -> item.family(cell.text()), Item::family)
            .sparse(
                    Column.number(
                            "initial stock",
                            "opening stock",
                            "on hand",
                            "stock on hand",
                            "qty on hand",
                            "quantity on hand",
                            "current stock",
                            "stock",
                            "inventory"),
                    (item, cell) -> item.initialStock(cell.checkQuantity().decimal()),
                    Item::initialStock)
            .sparse(LEAD_TIME, (item, cell) -> item.leadTime(cell.integer()), Item::leadTime)
            .sparse(
                    SAFETY_STOCK,
                    (item, cell) -> item.safetyStock(cell.checkQuantity().decimal()),
                    item -> item.safetyStock().isUniform() ? item.safetyStock().at(0) : null)
            .sparse(
                    Column.number("closing stock", "final stock"),
                    (item, cell) -> item.closingStock(cell.checkQuantity().decimal()),
                    Item::closingStock)
            .sparse(
                    Column.number("pack size", "order multiple", "case size"),
                    (item, cell) -> item.packSize(cell.decimal()),
                    Item::packSize)
            .sparse(
                    Column.number("min order quantity", "minimum order quantity", "min order qty", "moq"),
                    (item, cell) -> item.minOrderQuantity(cell.checkQuantity().decimal()),
                    Item::minOrderQuantity)
            .sparse(PRICE, (item, cell) -> item.price(cell.number()), Item::price);
    static final Fields<Family> FAMILY_FIELDS = Fields.of(Column.text("family", "id", "name"), Family::id)
            .sparse(Column.text("parent"), (family, cell) -> family.parent(cell.text()), Family::parent);
    static final Fields<Demand> DEADLINE_FIELDS = Fields.of(Column.text("id", "order", "name"), Demand::id)
            .filled(QUANTITY.optional(), (demand, cell) -> demand.quantity(cell.decimal()), Demand::quantity)
            .sparse(Column.number("penalty"), (demand, cell) -> demand.penalty(cell.number()), Demand::penalty)
            .sparse(Column.text("group"), (demand, cell) -> demand.group(cell.text()), Demand::group)
            .sparse(
                    Column.number("weight"),
                    (demand, cell) -> demand.weight(cell.decimal()),
                    demand -> demand.scaledWeight() == demand.scaledQuantity() ? null : demand.weight());

    private static final Column REJECTED = Column.text("rejected").optional();

    @Override
    public ProblemType<JointReplenishment, OrderPlan> problemType() {
        return JointReplenishment.TYPE;
    }

    @Override
    public boolean recognises(Tables tables) {
        return tables.has(ITEMS) && !tables.has(BinTables.BINS);
    }

    @Override
    public JointReplenishment readProblem(Tables tables) {
        return new JointTableReader(tables).read();
    }

    @Override
    public List<Sheet> writeProblem(JointReplenishment problem) {
        return new JointTableWriter(problem).write();
    }

    @Override
    public List<Sheet> template() {
        return writeProblem(JointReplenishment.builder(8)
                .dates(LocalDate.of(2027, 1, 4), Period.ofWeeks(1))
                .orderCost(180)
                .capacity(6000)
                .item(Item.named("flour 25 kg")
                        .orderCost(12)
                        .holdingCost(0.15)
                        .initialStock(90)
                        .leadTime(1)
                        .safetyStock(20)
                        .packSize(10)
                        .price(14.5)
                        .priceBreak(400, 13.9)
                        .demand(60, 55, 80, 75, 60, 95, 90, 70))
                .item(Item.named("cake box")
                        .orderCost(8)
                        .holdingCost(0.01)
                        .initialStock(1500)
                        .leadTime(1)
                        .packSize(250)
                        .price(0.32)
                        .receipt(LocalDate.of(2027, 1, 13), 1000)
                        .demand(900, 850, 1200, 1100, 950, 1400, 1350, 1000))
                .item(Item.named("crème fraîche")
                        .orderCost(25)
                        .holdingCost(1.2)
                        .initialStock(15)
                        .minOrderQuantity(20)
                        .price(6.8)
                        .demand(12.5, 0, 18, 10, 0, 22.5, 16, 9))
                .build());
    }

    @Override
    public List<Sheet> writePlan(JointReplenishment problem, OrderPlan plan) {
        Sheet orders = Sheet.named(
                "orders", "period", "date", "item", "quantity", "arrives", "price", "value", REJECTED.name());
        Map<String, Item> items = problem.items().stream().collect(Collectors.toMap(Item::id, item -> item));
        for (Order order : plan.orders()) {
            Item item = Objects.requireNonNull(items.get(order.item()));
            int arrival = order.period() + item.leadTime();
            Optional<BigDecimal> price = Optional.of(item)
                    .filter(priced -> priced.price().isPresent())
                    .map(priced -> BigDecimal.valueOf(
                            priced.priceOfScaled(Quantities.scale(order.quantity(), "The quantity"))));
            orders.row(
                    order.period(),
                    problem.dates().map(dates -> dates.startOf(order.period())),
                    order.item(),
                    order.quantity(),
                    problem.dates().<Object>map(dates -> dates.startOf(arrival)).orElse(arrival),
                    price,
                    price.map(order.quantity()::multiply),
                    null);
        }
        plan.rejected().forEach(demand -> orders.row(null, null, null, null, null, null, null, demand));
        return List.of(plan.orders().isEmpty() ? orders : orders.withoutEmptyColumns());
    }

    @Override
    public OrderPlan readPlan(JointReplenishment problem, Tables tables) {
        Ids items = Ids.of("item", problem.items(), Item::id);
        Ids demands = Ids.of("demand", problem.demands(), Demand::id);
        Timeline timeline = Timeline.of(problem.periods(), problem.dates());
        List<Order> orders = new ArrayList<>();
        List<String> rejected = new ArrayList<>();
        tables.get(List.of("orders", "plan"), List.of(Timeline.WHEN, ITEM, QUANTITY, REJECTED, Timeline.DATE))
                .ignoring("arrives", "price", "value")
                .forEach(row -> {
                    row.find(REJECTED).ifPresent(cell -> rejected.add(demands.id(cell)));
                    if (row.find(REJECTED).isEmpty() || row.find(ITEM).isPresent()) {
                        orders.add(Order.of(
                                timeline.periodOf(row),
                                items.id(row.get(ITEM)),
                                row.get(QUANTITY).decimal()));
                    }
                });
        return OrderPlan.of(orders, rejected);
    }
}
