package dev.headstart.erp.internal.odoo;

import static dev.headstart.erp.internal.odoo.OdooClient.id;
import static dev.headstart.erp.internal.odoo.OdooClient.is;
import static dev.headstart.erp.internal.odoo.OdooClient.key;

import dev.headstart.erp.spi.Books;
import dev.headstart.erp.spi.Draft;
import dev.headstart.erp.spi.PurchaseOrder;
import dev.headstart.erp.spi.Reply;
import dev.headstart.erp.spi.Session;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Odoo's requests for quotation. The mark is their source document. */
final class OdooSession implements Session {
    private static final String ORDER = "purchase.order";
    private static final String LINE = "purchase.order.line";
    private static final String STAMPS = " create_uid write_uid create_date write_date";
    /** Odoo's times are in UTC. Noon is the same day nearly everywhere. */
    private static final String NOON = " 12:00:00";

    private final OdooClient client;
    private final OdooUnits units;
    private final List<Reply> warehouses;

    OdooSession(OdooClient client) {
        this.client = client;
        units = new OdooUnits(client);
        warehouses = client.search(
                "stock.warehouse", List.of(client.ofCompany(), is("active", "=", true)), "name in_type_id");
    }

    @Override
    public Books read(LocalDate today, LocalDate historyStart) {
        return new OdooBooks(client, units).read(warehouses, today, historyStart);
    }

    @Override
    public List<Draft> drafts() {
        return drafts(is("id", ">", 0));
    }

    private List<Draft> drafts(List<Object> clause) {
        List<Reply> orders = client.search(
                ORDER,
                List.of(client.ofCompany(), is("state", "in", List.of("draft", "sent", "to approve")), clause),
                "origin state partner_id date_order picking_type_id" + STAMPS);
        if (orders.isEmpty()) {
            return List.of();
        }
        String unit = client.unitField(LINE);
        List<Reply> lines = client.search(
                LINE,
                List.of(is("order_id", "in", ids(orders, "id"))),
                "order_id product_id product_qty date_planned " + unit + STAMPS);
        Map<String, Reply> stockUnits = lookUp("product.product", ids(lines, "product_id"), "uom_id");
        Map<String, Reply> destinations = lookUp("stock.picking.type", ids(orders, "picking_type_id"), "warehouse_id");
        Map<String, List<Reply>> byOrder =
                lines.stream().collect(Collectors.groupingBy(line -> key(line.get("order_id"))));
        List<Draft> drafts = new ArrayList<>();
        for (Reply order : orders) {
            List<Reply> rows = byOrder.getOrDefault(key(order.get("id")), List.of());
            Reply warehouse = destinations.get(key(order.get("picking_type_id")));
            List<Draft.Line> goods = new ArrayList<>();
            for (Reply row : rows) {
                Reply stockUnit = stockUnits.get(key(row.get("product_id")));
                // A heading has no product, and goods that go straight to a customer have no warehouse.
                if (stockUnit != null && warehouse != null && !warehouse.isEmpty()) {
                    goods.add(Draft.Line.of(
                                    key(row.get("product_id")),
                                    key(warehouse),
                                    row.get("product_qty").number(),
                                    units.conversion(row.get(unit), stockUnit))
                            .due(row.get("date_planned").date()));
                }
            }
            boolean edited = !order.get("state").text().equals("draft")
                    || isTouched(order)
                    || goods.size() < rows.size()
                    || rows.stream().anyMatch(this::isTouched);
            drafts.add(Draft.of(key(order.get("id")), key(order.get("partner_id")), goods)
                    .date(order.get("date_order").date())
                    .mark(order.get("origin").text(), edited));
        }
        return drafts;
    }

    private static List<Long> ids(List<Reply> rows, String field) {
        return rows.stream().map(row -> id(row.get(field))).distinct().toList();
    }

    private Map<String, Reply> lookUp(String model, List<Long> ids, String field) {
        return client.search(model, List.of(is("id", "in", ids)), field).stream()
                .collect(Collectors.toMap(row -> key(row.get("id")), row -> row.get(field)));
    }

    private boolean isTouched(Reply record) {
        return id(record.get("create_uid")) != client.user
                || id(record.get("write_uid")) != client.user
                || !record.get("write_date")
                        .text()
                        .equals(record.get("create_date").text());
    }

    @Override
    public String create(PurchaseOrder order, String mark) {
        Reply warehouse = warehouses.stream()
                .filter(row -> key(row.get("id")).equals(order.warehouse().key()))
                .findFirst()
                .orElseThrow();
        List<Reply> currencies = client.search("res.currency", List.of(is("name", "=", order.currency())), "name");
        Map<String, Object> values = Map.of(
                "origin", mark,
                "company_id", client.company,
                "partner_id", Long.parseLong(order.supplier().key()),
                "currency_id", id(currencies.get(0).get("id")),
                "picking_type_id", id(warehouse.get("in_type_id")),
                "date_order", order.date() + NOON,
                "order_line",
                        order.lines().stream()
                                .map(line -> List.of(0, 0, line(line)))
                                .toList());
        return client.create(ORDER, values);
    }

    private Map<String, Object> line(PurchaseOrder.Line line) {
        Map<String, Object> values = new HashMap<>();
        values.put("product_id", Long.parseLong(line.product().key()));
        values.put("product_qty", line.quantity());
        values.put(client.unitField(LINE), Long.parseLong(line.unit().key()));
        values.put("price_unit", line.price());
        values.put("date_planned", line.due() + NOON);
        // The price is already net of the supplier's discount.
        client.field(LINE, "discount").ifPresent(field -> values.put(field, 0));
        return values;
    }

    @Override
    public boolean delete(Draft draft) {
        long record = Long.parseLong(draft.key());
        if (!drafts(is("id", "=", record)).contains(draft)) {
            return false;
        }
        // Odoo deletes only what is cancelled.
        client.act(ORDER, "button_cancel", record);
        client.act(ORDER, "unlink", record);
        return true;
    }
}
