package dev.headstart.benchmark.erp;

import static dev.headstart.erp.internal.tryton.TrytonClient.id;
import static dev.headstart.erp.internal.tryton.TrytonClient.is;
import static dev.headstart.erp.internal.tryton.TrytonClient.typed;

import dev.headstart.erp.internal.tryton.TrytonClient;
import dev.headstart.erp.spi.Connection;
import dev.headstart.erp.spi.Reply;
import dev.headstart.erp.spi.Server;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a company's staff do in Tryton. It sets up a company in euros, and an ordinary user for Headstart. */
public final class Office implements AutoCloseable {
    /** The password of the user {@code headstart}. */
    public final String password = TrytonServer.newPassword();
    /** The company's id. */
    public final long company;
    /** The euro's id. */
    public final long euro;
    /** The dollar's id. */
    public final long dollar;

    private final Server server;
    private final Connection connection;
    private final TrytonClient client;
    private final Map<List<String>, Long> found = new HashMap<>();

    /** Sets up an empty database. */
    public Office(Server administrator) {
        server = administrator;
        connection = Connection.to(administrator.timeout(Duration.ofMinutes(20)));
        client = new TrytonClient(connection);
        euro = create("currency.currency", Map.of("name", "Euro", "code", "EUR", "symbol", "E"));
        dollar = create("currency.currency", Map.of("name", "Dollar", "code", "USD", "symbol", "$"));
        company = create("company.company", Map.of("party", party("Works"), "currency", euro));
        Map<String, Object> member = Map.of("companies", add(List.of(company)), "company", company);
        call("res.user.write", List.of(client.user()), member);
        Map<String, Object> user = new HashMap<>(member);
        user.putAll(Map.of("name", "Headstart", "login", "headstart", "password", password));
        user.put(
                "groups",
                add(List.of("Purchase", "Sales", "Stock").stream()
                        .map(name -> find("res.group", "name", name))
                        .toList()));
        create("res.user", user);
        client.enterCompany();
    }

    /** Writes settings for the user {@code headstart}, with these further members. */
    public Path settings(Path folder, String url, String members) throws IOException {
        Files.writeString(folder.resolve("secret"), password + "\n");
        return Files.writeString(
                folder.resolve("erp.json"), """
                {"system": "tryton", "url": "%s", "database": "%s", "user": "headstart", "secretFile": "secret", %s}
                """.formatted(url, server.database().orElseThrow(), members));
    }

    /** The server's address. */
    public String url() {
        return server.toString();
    }

    /** Calls a model's method. */
    public Reply call(String method, Object... arguments) {
        return client.write(method, Map.of(), arguments);
    }

    /** Reads records. */
    public List<Reply> search(String model, List<?> domain, String... fields) {
        return client.search(model, domain, fields);
    }

    /** The stock of each product, by its id, in the warehouse that Tryton comes with. */
    public List<Reply> stock() {
        return client.search("product.product", Map.of("locations", List.of(location("WH"))), List.of(), "quantity");
    }

    /** Creates a record. */
    public long create(String model, Map<String, ?> values) {
        return createAll(model, List.of(values)).get(0);
    }

    /** Creates records. */
    public List<Long> createAll(String model, List<? extends Map<String, ?>> records) {
        return call(model + ".create", records).list().stream()
                .map(TrytonClient::id)
                .toList();
    }

    /** The id of the record with this value. */
    public long find(String model, String field, String value) {
        return found.computeIfAbsent(
                List.of(model, field, value),
                key -> id(search(model, List.of(is(field, "=", value)), "id")
                        .get(0)
                        .get("id")));
    }

    /** A location by its code: WH, STO, SUP, CUS or one that was added. */
    public long location(String code) {
        return find("stock.location", "code", code);
    }

    /** A unit by its name. */
    public long unit(String name) {
        return find("product.uom", "name", name);
    }

    /** Adds a unit that holds so many pieces. */
    public long box(int pieces) {
        return create(
                "product.uom",
                Map.of(
                        "name",
                        "Box of " + pieces,
                        "symbol",
                        "b" + pieces,
                        "category",
                        find("product.uom.category", "name", "Units"),
                        "factor",
                        (double) pieces,
                        "rate",
                        Math.round(1e12 / pieces) / 1e12,
                        "rounding",
                        1.0,
                        "digits",
                        0));
    }

    /** Adds a party with an address. */
    public long party(String name) {
        return create("party.party", Map.of("name", name, "addresses", nested(List.of(Map.of("city", "Lyon")))));
    }

    /** The values of a product that is bought and sold. */
    public static Map<String, Object> goods(String code, long stockUnit, long purchaseUnit, List<?> terms) {
        return new HashMap<>(Map.of(
                "name",
                "Product " + code,
                "type",
                "goods",
                "default_uom",
                stockUnit,
                "purchasable",
                true,
                "purchase_uom",
                purchaseUnit,
                "salable",
                true,
                "sale_uom",
                stockUnit,
                "list_price",
                price("1"),
                "product_suppliers",
                nested(terms),
                "products",
                nested(List.of(Map.of("suffix_code", code)))));
    }

    /** The values of a supplier's terms, with prices by the quantity from which they hold. */
    public Map<String, Object> terms(long supplier, long currency, int leadDays, Map<Integer, String> prices) {
        List<Map<String, Object>> tiers = prices.keySet().stream()
                .sorted()
                .map(from -> Map.<String, Object>of(
                        "quantity", (double) from, "unit_price", price(prices.getOrDefault(from, "0"))))
                .toList();
        return Map.of(
                "party",
                supplier,
                "company",
                company,
                "currency",
                currency,
                "prices",
                nested(tiers),
                "lead_time",
                Map.of("__class__", "timedelta", "seconds", leadDays * 86_400));
    }

    /** The values of a move on a day, between locations by their codes. */
    public Map<String, Object> moved(long product, long unit, double quantity, String from, String to, LocalDate day) {
        return new HashMap<>(Map.of(
                "product",
                product,
                "uom",
                unit,
                "quantity",
                quantity,
                "from_location",
                location(from),
                "to_location",
                location(to),
                "effective_date",
                typed(day),
                "company",
                company,
                "unit_price",
                price("1"),
                "currency",
                euro));
    }

    /** Books moves as done, as an import of past data would. */
    public void book(List<? extends Map<String, ?>> moves) {
        call("stock.move.write", createAll("stock.move", moves), Map.of("state", "done", "cost_price", price("1")));
    }

    /** The values of an order's line. */
    public static Map<String, Object> line(long product, long unit, double quantity) {
        return new HashMap<>(Map.of("product", product, "unit", unit, "quantity", quantity, "unit_price", price("1")));
    }

    /** Adds a draft, where the kind is {@code purchase} or {@code sale}. */
    public long order(String kind, long party, long warehouse, List<?> lines) {
        long address = id(search("party.address", List.of(is("party", "=", party)), "id")
                .get(0)
                .get("id"));
        Map<String, Object> values = new HashMap<>(Map.of(
                "party",
                party,
                "company",
                company,
                "currency",
                euro,
                "warehouse",
                warehouse,
                "invoice_address",
                address,
                "invoice_method",
                "manual",
                "lines",
                nested(lines)));
        if (kind.equals("sale")) {
            values.put("shipment_address", address);
        }
        return create(kind + "." + kind, values);
    }

    /** Confirms orders, which gives them stock moves. They are not invoiced, since the company keeps no accounts. */
    public void confirm(String kind, List<Long> orders) {
        String model = kind + "." + kind;
        call(model + ".write", orders, Map.of("invoice_method", "manual"));
        call(model + ".quote", orders);
        call(model + ".confirm", orders);
    }

    /** The ids of the open moves of these lines. */
    public List<Long> moves(String lineModel, List<Long> lines) {
        List<String> origins =
                lines.stream().map(line -> lineModel + "," + line).toList();
        return search("stock.move", List.of(is("origin", "in", origins), is("state", "=", "draft")), "id").stream()
                .map(move -> id(move.get("id")))
                .toList();
    }

    /** Sets a date of moves, each group to its day. */
    public void date(String field, Map<LocalDate, List<Long>> moves) {
        List<Object> changes = new ArrayList<>();
        moves.forEach((day, ids) -> changes.addAll(List.of(ids, Map.of(field, typed(day)))));
        if (!changes.isEmpty()) {
            call("stock.move.write", changes.toArray());
        }
    }

    /** Nested records to create. */
    public static List<Object> nested(List<?> records) {
        return List.of(List.of("create", records));
    }

    /** Links to add. */
    public static List<Object> add(List<Long> ids) {
        return List.of(List.of("add", ids));
    }

    /** A decimal as Tryton takes it. */
    public static Map<String, Object> price(String decimal) {
        return typed(new BigDecimal(decimal));
    }

    @Override
    public void close() {
        connection.close();
    }
}
