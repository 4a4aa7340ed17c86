package dev.headstart.erp;

import static dev.headstart.erp.Records.cast;
import static dev.headstart.erp.Records.number;
import static dev.headstart.erp.Records.pairs;

import dev.headstart.erp.Loopback.Answer;
import dev.headstart.erp.Loopback.Call;
import dev.headstart.erp.Records.Refusal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Frappe's REST API and ERPNext's rules for a Purchase Order, as their documentation and sources describe them. */
final class ErpNextDouble implements Function<Call, Answer> {
    static final String TOKEN = "7c1e5a:d41f9b03";
    private static final String ORDER = "Purchase Order";
    private static final String LINE = "Purchase Order Item";
    private static final String CHILD = "name parent parenttype ";
    private static final int LONGEST_REQUEST_LINE = 4094;

    final Records records = new Records();
    private int serial = 1000;

    ErpNextDouble() {
        records.declare("Company", "name default_currency");
        records.declare("UOM", "name", "must_be_whole_number", 0);
        records.declare("Warehouse", "name", "company", "Works", "is_group", 0, "disabled", 0);
        records.declare("Supplier", "name supplier_name default_price_list default_currency", "disabled", 0);
        records.declare(
                "Item",
                "name creation end_of_life purchase_uom",
                "stock_uom",
                "Nos",
                "disabled",
                0,
                "is_stock_item",
                1,
                "is_purchase_item",
                1,
                "has_variants",
                0,
                "min_order_qty",
                0);
        records.declare(
                "Item",
                "name",
                "lead_time_days",
                0,
                "safety_stock",
                0,
                "shelf_life_in_days",
                0,
                "last_purchase_rate",
                0,
                "valuation_rate",
                0);
        records.declare("Item Default", CHILD + "idx default_supplier default_warehouse", "company", "Works");
        records.declare("Item Supplier", CHILD + "idx supplier");
        records.declare("UOM Conversion Detail", CHILD + "idx uom conversion_factor");
        records.declare(
                "Item Price",
                "name item_code supplier uom price_list_rate valid_from valid_upto",
                "price_list",
                "Standard Buying",
                "buying",
                1,
                "currency",
                "EUR",
                "packing_unit",
                0);
        records.declare("Buying Settings", "name buying_price_list");
        add("Buying Settings", "name", "Buying Settings", "buying_price_list", "Standard Buying");
        declareTransactions();
        add("Company", "name", "Works", "default_currency", "EUR");
        add("UOM", "name", "Nos", "must_be_whole_number", 1);
        add("UOM", "name", "Box", "must_be_whole_number", 1);
        add("UOM", "name", "Kg");
    }

    private void declareTransactions() {
        records.declare(
                "Bin",
                "name item_code warehouse actual_qty projected_qty",
                "planned_qty",
                0,
                "reserved_qty_for_production",
                0,
                "reserved_qty_for_sub_contract",
                0);
        records.declare(
                "Stock Ledger Entry",
                "name item_code warehouse posting_date actual_qty",
                "company",
                "Works",
                "is_cancelled",
                0,
                "voucher_type",
                "Delivery Note");
        records.declare("Sales Order", "name", "company", "Works", "docstatus", 1, "status", "To Deliver");
        records.declare(
                "Sales Order Item",
                CHILD + "idx item_code warehouse delivery_date qty stock_qty",
                "delivered_qty",
                0,
                "delivered_by_supplier",
                0);
        records.declare("Packed Item", CHILD + "idx item_code warehouse qty parent_detail_docname");
        records.declare(
                ORDER,
                "name title supplier transaction_date schedule_date currency conversion_rate owner creation modified",
                "company",
                "Works",
                "docstatus",
                0,
                "status",
                "Draft");
        records.declare(
                LINE,
                CHILD + "idx item_code warehouse schedule_date expected_delivery_date qty uom rate",
                "conversion_factor",
                1,
                "received_qty",
                0,
                "delivered_by_supplier",
                0);
    }

    /** Adds a document, and gives its name. */
    String add(String doctype, Object... namesAndValues) {
        return add(doctype, pairs(namesAndValues));
    }

    private String add(String doctype, Map<String, Object> values) {
        values.putIfAbsent("name", "DOC/2027/" + ++serial);
        return (String) records.add(doctype, values).get("name");
    }

    String child(String table, String doctype, String parent, Object... namesAndValues) {
        Map<String, Object> values = pairs(namesAndValues);
        values.putAll(pairs("parent", parent, "parenttype", doctype, "idx", serial));
        return add(table, values);
    }

    Map<String, Object> get(String doctype, Object name) {
        return records.where(doctype, "name", name).stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(417, "LinkValidationError", "Could not find " + doctype + ": " + name));
    }

    @Override
    public synchronized Answer apply(Call call) {
        try {
            return Answer.json(call.method().equals("DELETE") ? 202 : 200, answer(call));
        } catch (Refusal refusal) {
            return refuse(refusal);
        }
    }

    static Answer refuse(Refusal refusal) {
        String message = Loopback.JSON.toJson(Map.of("message", refusal.getMessage(), "indicator", "red"));
        return Answer.json(
                refusal.status,
                Map.of("exc_type", refusal.kind, "_server_messages", Loopback.JSON.toJson(List.of(message))));
    }

    private Object answer(Call call) {
        if (!("token " + TOKEN).equals(call.headers().getFirst("Authorization"))) {
            throw new Refusal(
                    401, "AuthenticationError", "Not allowed: " + call.headers().getFirst("Authorization"));
        } else if (call.uri().toString().length() > LONGEST_REQUEST_LINE - 20) {
            throw new Refusal(400, "BadRequest", "The request line is too long.");
        } else if (call.uri().getPath().equals("/api/method/frappe.auth.get_logged_user")) {
            return Map.of("message", "headstart@example.invalid");
        }
        String[] path =
                call.uri().getPath().substring("/api/resource/".length()).split("/", 2);
        return switch (call.method()) {
            case "GET" ->
                Map.of(
                        "data",
                        path.length > 1
                                ? get(path[0], path[1])
                                : list(path[0], call.uri().getRawQuery()));
            case "POST" -> Map.of("data", insert(path[0], cast(Loopback.JSON.fromJson(call.body(), Object.class))));
            case "DELETE" -> delete(path[0], path[1]);
            default -> throw new Refusal(403, "PermissionError", call.method());
        };
    }

    private List<Map<String, Object>> list(String doctype, String query) {
        Map<String, String> given = new HashMap<>();
        for (String pair : query.split("&")) {
            given.put(pair.split("=")[0], URLDecoder.decode(pair.split("=")[1], StandardCharsets.UTF_8));
        }
        if (records.fields(doctype).containsKey("parenttype") && !given.containsKey("parent")) {
            throw new Refusal(403, "PermissionError", "A child table needs its parent.");
        }
        List<String> fields = cast(Loopback.JSON.fromJson(given.getOrDefault("fields", "[\"name\"]"), Object.class));
        List<List<Object>> filters = cast(Loopback.JSON.fromJson(given.getOrDefault("filters", "[]"), Object.class));
        fields.forEach(field -> records.require(doctype, field));
        filters.forEach(filter -> records.require(doctype, filter.get(0)));
        Comparator<Map<String, Object>> byName = Comparator.comparing(row -> (String) row.get("name"));
        return records.rows(doctype).stream()
                .filter(row -> filters.stream()
                        .allMatch(filter -> Records.holds(row.get(filter.get(0)), filter.get(1), filter.get(2))))
                .sorted("name asc".equals(given.get("order_by")) ? byName : byName.reversed())
                .limit(Integer.parseInt(given.getOrDefault("limit_page_length", "20")))
                .map(row -> {
                    Map<String, Object> shown = new HashMap<>(row);
                    shown.keySet().retainAll(fields);
                    return shown;
                })
                .toList();
    }

    private Map<String, Object> insert(String doctype, Map<String, Object> order) {
        List<Map<String, Object>> items = cast(order.remove("items"));
        get("Supplier", order.get("supplier"));
        Set<Object> seen = new HashSet<>();
        for (Map<String, Object> line : items) {
            Map<String, Object> item = get("Item", line.get("item_code"));
            BigDecimal stock = number(line.get("qty"))
                    .multiply(number(line.get("conversion_factor")))
                    .setScale(3, RoundingMode.HALF_UP);
            check(get("Warehouse", line.get("warehouse")).get("is_group").equals(0), "a group of warehouses", item);
            check(item.get("disabled").equals(0) && seen.add(item.get("name")), "disabled or repeated", item);
            check(stock.compareTo(number(item.get("min_order_qty"))) >= 0, "below its least order", item);
            check(
                    fits(number(line.get("qty")), line.get("uom")) && fits(stock, item.get("stock_uom")),
                    "a fraction",
                    item);
            check(Records.compare(line.get("schedule_date"), order.get("transaction_date")) >= 0, "too early", item);
        }
        String now = "2027-01-04 08:00:00.00" + serial;
        order.putAll(pairs("owner", "headstart@example.invalid", "creation", now, "modified", now));
        String name = add(doctype, order);
        items.forEach(line -> {
            line.putAll(pairs("parent", name, "parenttype", ORDER, "idx", serial));
            add(LINE, line);
        });
        return get(doctype, name);
    }

    private boolean fits(BigDecimal quantity, Object unit) {
        return get("UOM", unit).get("must_be_whole_number").equals(0)
                || quantity.stripTrailingZeros().scale() <= 0;
    }

    private static void check(boolean rule, String fault, Map<String, Object> item) {
        if (!rule) {
            throw new Refusal(417, "ValidationError", "Item <strong>" + item.get("name") + "</strong> is " + fault);
        }
    }

    private Object delete(String doctype, String name) {
        Map<String, Object> order = get(doctype, name);
        if (number(order.get("docstatus")).signum() != 0) {
            throw new Refusal(417, "ValidationError", "It was submitted.");
        }
        records.rows(doctype).remove(order);
        records.rows(LINE).removeIf(line -> line.get("parent").equals(name));
        return Map.of("message", "ok");
    }
}
