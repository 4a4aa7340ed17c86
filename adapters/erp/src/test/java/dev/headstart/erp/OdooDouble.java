package dev.headstart.erp;

import static dev.headstart.erp.Records.cast;
import static dev.headstart.erp.Records.pairs;

import dev.headstart.erp.Loopback.Answer;
import dev.headstart.erp.Loopback.Call;
import dev.headstart.erp.Records.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Odoo's two protocols and its models, as their documentation and sources describe them. */
final class OdooDouble implements Function<Call, Answer> {
    static final String KEY = "90be4c17aa52";
    static final int USER = 7;
    static final String ORDER = "purchase.order";
    static final String LINE = "purchase.order.line";
    private static final String STAMPS = " create_uid write_uid create_date write_date";
    private static final Map<String, String> LINKS = cast(pairs(
            "company_id",
            "res.company",
            "currency_id",
            "res.currency",
            "partner_id",
            "res.partner",
            "product_id",
            "product.product",
            "product_tmpl_id",
            "product.template",
            "uom_id",
            "uom.uom",
            "product_uom",
            "uom.uom",
            "product_uom_id",
            "uom.uom",
            "relative_uom_id",
            "uom.uom",
            "category_id",
            "uom.category",
            "location_id",
            "stock.location",
            "location_dest_id",
            "stock.location",
            "location_final_id",
            "stock.location",
            "warehouse_id",
            "stock.warehouse",
            "in_type_id",
            "stock.picking.type",
            "picking_type_id",
            "stock.picking.type",
            "order_id",
            ORDER,
            "create_uid",
            "res.users",
            "write_uid",
            "res.users"));

    /** What differs between releases. */
    enum Release {
        /** JSON-RPC, and units in categories whose factor is units per reference unit. */
        OLD("product_uom"),
        /** JSON-2, and relative units whose factor is reference units per unit. */
        NEW("product_uom_id"),
        /** The unit fields renamed once more. */
        NEXT("uom_id");

        final String unitField;

        Release(String unitField) {
            this.unitField = unitField;
        }
    }

    final Records records = new Records();
    final Release release;
    final int company;
    final int euro;
    private int serial = 100;

    OdooDouble(Release release) {
        this.release = release;
        List.of("res.currency", "res.users", "uom.category", "product.template")
                .forEach(model -> records.declare(model, "id name"));
        records.declare("res.company", "id name currency_id user_ids");
        add("res.users", "id", USER, "name", "Headstart");
        add("res.users", "id", USER + 1, "name", "Buyer");
        euro = add("res.currency", "name", "EUR");
        company = add("res.company", "name", "Works", "currency_id", euro, "user_ids", USER);
        records.declare("res.partner", "id name", "active", true);
        records.declare("uom.uom", "id name factor " + (release == Release.OLD ? "category_id" : "relative_uom_id"));
        records.declare(
                "product.product",
                "id name default_code product_tmpl_id uom_id create_date",
                "active",
                true,
                "purchase_ok",
                true,
                "standard_price",
                0);
        records.declare(
                "product.supplierinfo",
                "id partner_id product_tmpl_id product_id price date_start date_end company_id " + release.unitField,
                "min_qty",
                0,
                "currency_id",
                euro,
                "delay",
                0,
                "sequence",
                1);
        records.declare("stock.warehouse", "id name in_type_id", "company_id", company, "active", true);
        records.declare("stock.picking.type", "id name warehouse_id");
        records.declare("stock.location", "id name usage warehouse_id");
        records.declare("stock.quant", "id product_id location_id quantity reserved_quantity", "company_id", company);
        records.declare(
                "stock.move",
                "id product_id date product_qty product_uom_qty location_id location_dest_id state",
                "company_id",
                company);
        records.declare(
                "stock.warehouse.orderpoint",
                "id product_id warehouse_id product_min_qty",
                "company_id",
                company,
                "active",
                true);
        records.declare(
                ORDER,
                "id name origin partner_id currency_id date_order picking_type_id" + STAMPS,
                "company_id",
                company,
                "state",
                "draft");
        records.declare(
                LINE, "id order_id product_id product_qty price_unit date_planned " + release.unitField + STAMPS);
        if (release == Release.OLD) {
            records.declare("product.product", "id", "type", "product");
        } else {
            records.declare("product.product", "id", "type", "consu", "is_storable", true);
            records.declare("product.supplierinfo", "id", "discount", 0);
            records.declare("stock.move", "quantity location_final_id");
            records.declare(LINE, "discount");
        }
    }

    /** Adds a record, and gives its id. */
    int add(String model, Object... namesAndValues) {
        return add(model, pairs(namesAndValues));
    }

    private int add(String model, Map<String, Object> values) {
        values.putIfAbsent("id", ++serial);
        values.forEach((field, value) -> {
            if (LINKS.containsKey(field) && value != null) {
                get(LINKS.get(field), value);
            }
        });
        return (Integer) records.add(model, values).get("id");
    }

    Map<String, Object> get(String model, Object id) {
        return records.where(model, "id", id).stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(404, "odoo.exceptions.MissingError", "No " + model + " " + id));
    }

    @Override
    public synchronized Answer apply(Call call) {
        Map<String, Object> body = cast(Loopback.JSON.fromJson(call.body(), Object.class));
        boolean rpc = release == Release.OLD;
        if (!call.uri().getPath().startsWith(rpc ? "/jsonrpc" : "/json/2/")) {
            return Answer.text(404, "<html><body><h1>Not Found</h1></body></html>");
        }
        try {
            return Answer.json(
                    200,
                    rpc
                            ? Map.of("jsonrpc", "2.0", "id", 1, "result", rpc(cast(body.get("params"))))
                            : json2(call, body));
        } catch (Refusal refusal) {
            return refuse(refusal);
        }
    }

    Answer refuse(Refusal refusal) {
        Map<String, Object> error = Map.of("name", refusal.kind, "message", refusal.getMessage(), "debug", "Traceback");
        return release == Release.OLD
                ? Answer.json(200, Map.of("error", Map.of("code", 200, "message", "Odoo Server Error", "data", error)))
                : Answer.json(refusal.status, error);
    }

    private Object json2(Call call, Map<String, Object> body) {
        if (!("bearer " + KEY).equals(call.headers().getFirst("Authorization"))) {
            throw new Refusal(401, "werkzeug.exceptions.Unauthorized", "Invalid apikey");
        } else if (!"works".equals(call.headers().getFirst("X-Odoo-Database"))) {
            throw new Refusal(404, "werkzeug.exceptions.NotFound", "No database");
        }
        String[] path = call.uri().getPath().split("/");
        return run(path[3], path[4], body);
    }

    private Object rpc(Map<String, Object> parameters) {
        List<Object> arguments = cast(parameters.get("args"));
        boolean known = arguments.get(0).equals("works") && arguments.get(2).equals(KEY);
        if (parameters.get("service").equals("common")) {
            return known ? USER : false;
        } else if (!known || Records.compare(arguments.get(1), USER) != 0) {
            throw new Refusal(403, "odoo.exceptions.AccessDenied", "Access Denied");
        }
        Map<String, Object> named = cast(arguments.get(6));
        List<Object> positional = cast(arguments.get(5));
        positional.forEach(first -> named.put(arguments.get(4).equals("create") ? "vals_list" : "ids", first));
        return run((String) arguments.get(3), (String) arguments.get(4), named);
    }

    private Object run(String model, String method, Map<String, Object> named) {
        List<Object> ids = cast(named.getOrDefault("ids", List.of()));
        switch (method) {
            case "context_get":
                return Map.of("uid", USER, "lang", "en_US");
            case "fields_get":
                Map<String, Object> fields = new HashMap<>();
                records.fields(model).keySet().forEach(field -> fields.put(field, Map.of("type", "char")));
                return fields;
            case "search_read":
                return search(model, named);
            case "create":
                return Records.<List<Map<String, Object>>>cast(named.get("vals_list")).stream()
                        .map(this::create)
                        .toList();
            case "button_cancel":
                ids.forEach(id -> get(model, id).put("state", "cancel"));
                return false;
            case "unlink":
                ids.forEach(this::unlink);
                return true;
            default:
                throw new Refusal(404, "werkzeug.exceptions.NotFound", "No method " + method);
        }
    }

    private List<Map<String, Object>> search(String model, Map<String, Object> named) {
        List<String> fields = new ArrayList<>(Records.<List<String>>cast(named.get("fields")));
        fields.add("id");
        fields.forEach(field -> records.require(model, field));
        boolean archivedToo = Boolean.FALSE.equals(
                Records.<Map<String, Object>>cast(named.get("context")).get("active_test"));
        return records.rows(model).stream()
                .filter(row -> archivedToo || !Boolean.FALSE.equals(row.get("active")))
                .filter(row -> fitsAll(
                        model,
                        row,
                        Records.<List<Object>>cast(named.get("domain")).iterator()))
                .sorted((one, other) ->
                        Records.compare(one.get("id"), other.get("id")) * ("id".equals(named.get("order")) ? 1 : -1))
                .limit(Records.number(named.getOrDefault("limit", Integer.MAX_VALUE))
                        .longValue())
                .map(row -> {
                    Map<String, Object> shown = new HashMap<>();
                    fields.forEach(field -> shown.put(field, show(field, row.get(field))));
                    return shown;
                })
                .toList();
    }

    private Object show(String field, Object value) {
        return value == null
                ? false
                : LINKS.containsKey(field)
                        ? List.of(
                                value,
                                String.valueOf(get(LINKS.get(field), value).get("name")))
                        : value;
    }

    private boolean fitsAll(String model, Map<String, Object> row, Iterator<Object> domain) {
        return !domain.hasNext() || (fitsNext(model, row, domain) & fitsAll(model, row, domain));
    }

    private boolean fitsNext(String model, Map<String, Object> row, Iterator<Object> domain) {
        Object next = domain.next();
        if (next.equals("|")) {
            return fitsNext(model, row, domain) | fitsNext(model, row, domain);
        }
        List<Object> clause = cast(next);
        String[] path = ((String) clause.get(0)).split("\\.");
        records.require(model, path[0]);
        Object value = path.length == 1
                ? row.get(path[0])
                : get(LINKS.get(path[0]), row.get(path[0])).get(path[1]);
        return Records.holds(Objects.requireNonNullElse(value, false), clause.get(1), clause.get(2));
    }

    private int create(Map<String, Object> values) {
        List<List<Object>> lines = cast(values.remove("order_line"));
        Map<String, Object> stamps = pairs(
                "create_uid",
                USER,
                "write_uid",
                USER,
                "create_date",
                "2027-01-04 08:00:00",
                "write_date",
                "2027-01-04 08:00:00");
        values.putAll(stamps);
        int order = add(ORDER, values);
        for (List<Object> command : lines) {
            if (!command.subList(0, 2).toString().equals("[0, 0]")) {
                throw new IllegalArgumentException("command " + command);
            }
            Map<String, Object> line = cast(command.get(2));
            line.putAll(stamps);
            line.put("order_id", order);
            add(LINE, line);
        }
        return order;
    }

    private void unlink(Object id) {
        if (!get(ORDER, id).get("state").equals("cancel")) {
            throw new Refusal(422, "odoo.exceptions.UserError", "Cancel the order first.");
        }
        records.rows(LINE).removeAll(records.where(LINE, "order_id", id));
        records.rows(ORDER).remove(get(ORDER, id));
    }
}
