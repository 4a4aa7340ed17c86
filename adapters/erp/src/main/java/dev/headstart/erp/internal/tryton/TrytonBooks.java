package dev.headstart.erp.internal.tryton;

import static dev.headstart.erp.internal.tryton.TrytonClient.date;
import static dev.headstart.erp.internal.tryton.TrytonClient.id;
import static dev.headstart.erp.internal.tryton.TrytonClient.is;

import dev.headstart.erp.spi.Books;
import dev.headstart.erp.spi.Books.Kind;
import dev.headstart.erp.spi.Offer;
import dev.headstart.erp.spi.Product;
import dev.headstart.erp.spi.Reference;
import dev.headstart.erp.spi.Reply;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads Tryton's books. Open orders are its stock moves, and what confirmed lines have no move for yet. */
final class TrytonBooks {
    private static final Map<String, Object> ARCHIVED_TOO = Map.of("active_test", false);
    private static final double SECONDS_A_DAY = 86_400;
    /** Tryton's order: no sequence first, then by sequence, then by id. */
    private static final Comparator<Reply> BY_SEQUENCE = Comparator.<Reply, Boolean>comparing(
                    row -> !row.get("sequence").isEmpty())
            .thenComparing(row -> row.get("sequence").number())
            .thenComparing(row -> row.get("id").number());

    private final TrytonClient client;
    private final long company;
    private final Books books;
    private final Map<String, Reply> locations = new LinkedHashMap<>();
    /** The warehouse of each location at the top of one's tree: itself, and its zones where they lie outside it. */
    private final Map<String, String> roots = new LinkedHashMap<>();

    private final Map<String, Reply> units = new HashMap<>();
    private final Map<String, Reply> stockUnits = new HashMap<>();

    TrytonBooks(TrytonClient client, Reply company) {
        this.client = client;
        this.company = id(company.get("id"));
        books = Books.in(company.get("currency.").get("code").text());
    }

    Books read(LocalDate historyStart) {
        readWarehouses();
        readProducts();
        readLines("purchase", Kind.SUPPLY, List.of(), "delivery_date", "delivery_date_edit", "delivery_date_store");
        readLines("sale", Kind.SALE, List.of(is("sale.shipment_method", "!=", "manual")), "shipping_date");
        readOpenMoves();
        readStock();
        readDeliveries(historyStart);
        List<?> points = List.of(is("company", "=", company), is("type", "=", "purchase"));
        if (!client.search("ir.model", List.of(is("model", "=", "stock.order_point")), "model")
                .isEmpty()) {
            for (Reply point :
                    client.search("stock.order_point", points, "product", "warehouse_location", "min_quantity")) {
                add(
                        Kind.SAFETY_STOCK,
                        point,
                        point.get("warehouse_location").text(),
                        null,
                        point.get("min_quantity").number());
            }
        }
        return books;
    }

    private void readWarehouses() {
        client.search(
                        "stock.location",
                        ARCHIVED_TOO,
                        List.of(),
                        "name",
                        "type",
                        "parent",
                        "active",
                        "input_location",
                        "output_location",
                        "storage_location")
                .forEach(location -> locations.put(location.get("id").text(), location));
        locations.forEach((key, location) -> {
            if (location.get("type").text().equals("warehouse")
                    && location.get("active").isTrue()) {
                books.warehouse(Reference.of(key, location.get("name").text()));
                roots.put(key, key);
            }
        });
        for (Reference warehouse : books.warehouses()) {
            for (String zone : List.of("input_location", "output_location", "storage_location")) {
                String key = field(warehouse.key(), zone);
                if (!key.isEmpty() && warehouseOf(key) == null) {
                    roots.put(key, warehouse.key());
                }
            }
        }
    }

    private String field(String location, String name) {
        Reply row = locations.get(location);
        return row == null ? "" : row.get(name).text();
    }

    private @Nullable String warehouseOf(String location) {
        return location.isEmpty() || roots.containsKey(location)
                ? roots.get(location)
                : warehouseOf(field(location, "parent"));
    }

    private void readProducts() {
        client.search("product.uom", ARCHIVED_TOO, List.of(), "symbol", "name", "factor", "rate")
                .forEach(unit -> units.put(unit.get("id").text(), unit));
        Map<String, List<Reply>> terms = client
                .search(
                        "purchase.product_supplier",
                        List.of(is("company", "=", company), is("party.active", "=", true)),
                        "template",
                        "product",
                        "sequence",
                        "party.name",
                        "party.supplier_lead_time",
                        "currency.code",
                        "lead_time",
                        "prices.quantity",
                        "prices.unit_price",
                        "prices.sequence")
                .stream()
                .sorted(Comparator.<Reply, Boolean>comparing(
                                row -> row.get("product").isEmpty())
                        .thenComparing(BY_SEQUENCE))
                .collect(Collectors.groupingBy(row -> row.get("template").text()));
        for (Reply row : client.search(
                "product.product",
                ARCHIVED_TOO,
                List.of(is("type", "=", "goods")),
                "code",
                "active",
                "create_date",
                "cost_price",
                "template.name",
                "template.active",
                "template.purchasable",
                "template.consumable",
                "template.default_uom",
                "template.purchase_uom")) {
            Reply template = row.get("template.");
            String key = row.get("id").text();
            Reply stockUnit = unit(template.get("default_uom"));
            stockUnits.put(key, stockUnit);
            Product product = Product.of(
                            key,
                            row.get("code").or(template.get("name")).text(),
                            stockUnit.get("name").text())
                    .cost(row.get("cost_price").get("decimal").number())
                    .created(date(row.get("create_date")));
            if (!row.get("active").isTrue() || !template.get("active").isTrue()) {
                product.notBought("It is archived.");
            } else if (template.get("consumable").isTrue()) {
                product.notBought("It is consumable, so Tryton does not keep its stock.");
            } else if (!template.get("purchasable").isTrue()) {
                product.notBought("It is not purchasable.");
            }
            Reply purchaseUnit = unit(template.get("purchase_uom").or(template.get("default_uom")));
            terms.getOrDefault(template.get("id").text(), List.of()).stream()
                    .filter(term -> term.get("product").or(row.get("id")).text().equals(key))
                    .forEach(term -> product.offer(offer(term, purchaseUnit, stockUnit)));
            books.product(product);
        }
    }

    private Reply unit(Reply key) {
        return units.getOrDefault(key.text(), key);
    }

    private static Offer offer(Reply term, Reply unit, Reply stockUnit) {
        Reply party = term.get("party.");
        Offer offer = Offer.of(
                Reference.of(
                        party.get("id").text(),
                        party.get("name").or(party.get("id")).text()),
                term.get("currency.").get("code").text(),
                Reference.of(unit.get("id").text(), unit.get("name").text()),
                TrytonClient.conversion(unit, stockUnit));
        Reply leadTime = term.get("lead_time").or(party.get("supplier_lead_time"));
        if (!leadTime.isEmpty()) {
            offer.leadTimeDays((int) Math.ceil(leadTime.get("seconds").number().doubleValue() / SECONDS_A_DAY));
        }
        // Tryton charges the last price in the sequence whose quantity is reached.
        List<Reply> prices =
                term.get("prices.").list().stream().sorted(BY_SEQUENCE).toList();
        for (Reply tier : prices) {
            BigDecimal from = tier.get("quantity").number();
            prices.stream()
                    .filter(price -> price.get("quantity").number().compareTo(from) <= 0)
                    .forEach(price -> offer.price(
                            from, price.get("unit_price").get("decimal").number()));
        }
        return offer;
    }

    /** The date of a purchase line. Tryton shows none once it has passed, but keeps one that was entered. */
    static @Nullable LocalDate deliveryDate(Reply line) {
        return date(line.get(line.get("delivery_date_edit").isTrue() ? "delivery_date_store" : "delivery_date"));
    }

    private void readLines(String order, Kind kind, List<?> more, String... dateFields) {
        List<String> fields = new ArrayList<>(List.of(dateFields));
        fields.addAll(List.of(
                "product", "quantity", "unit", order + ".warehouse", "moves.internal_quantity", "moves_recreated"));
        // An order that waits has moves for all its lines, unless it ships only what has been paid for.
        List<?> unshipped = order.equals("sale")
                ? List.of("OR", is("sale.shipment_state", "=", "none"), is("sale.shipment_method", "=", "invoice"))
                : List.of(is("purchase.shipment_state", "=", "none"));
        List<?> domain = List.of(
                is(order + ".company", "=", company),
                is(order + ".state", "in", List.of("confirmed", "processing")),
                is("product.type", "=", "goods"),
                unshipped,
                more);
        for (Reply line : client.search(order + ".line", ARCHIVED_TOO, domain, fields.toArray(String[]::new))) {
            Reply unit = unit(line.get("unit"));
            BigDecimal ordered = line.get("quantity")
                    .number()
                    .multiply(TrytonClient.conversion(
                            unit, stockUnits.getOrDefault(line.get("product").text(), unit)));
            Set<String> recreated =
                    line.get("moves_recreated").list().stream().map(Reply::text).collect(Collectors.toSet());
            BigDecimal moved = line.get("moves.").list().stream()
                    .filter(move -> !recreated.contains(move.get("id").text()))
                    .map(move -> move.get("internal_quantity").number())
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            BigDecimal open = ordered.abs().subtract(moved).max(BigDecimal.ZERO);
            add(
                    kind,
                    line,
                    line.get(order + ".").get("warehouse").text(),
                    kind == Kind.SALE ? date(line.get("shipping_date")) : deliveryDate(line),
                    ordered.signum() < 0 ? open.negate() : open);
        }
    }

    private List<Reply> moves(List<?> domain, String dateField) {
        return client.search(
                "stock.move",
                ARCHIVED_TOO,
                List.of(is("company", "=", company), domain),
                "product",
                "from_location",
                "to_location",
                "internal_quantity",
                dateField);
    }

    private void readOpenMoves() {
        for (Reply move : moves(List.of(is("state", "not in", List.of("done", "cancelled"))), "planned_date")) {
            String to = move.get("to_location").text();
            books.move(
                    move.get("product").text(),
                    warehouseOf(move.get("from_location").text()),
                    warehouseOf(to),
                    field(to, "type").equals("customer") ? Kind.SALE : Kind.ISSUE,
                    date(move.get("planned_date")),
                    move.get("internal_quantity").number());
        }
    }

    private void readStock() {
        roots.forEach((location, warehouse) -> {
            Map<String, Object> context =
                    Map.of("active_test", false, "locations", List.of(Long.parseLong(location)), "with_childs", true);
            for (Reply row : client.search("product.product", context, List.of(is("type", "=", "goods")), "quantity")) {
                books.add(
                        Kind.STOCK,
                        row.get("id").text(),
                        warehouse,
                        null,
                        row.get("quantity").number());
            }
        });
    }

    private void readDeliveries(LocalDate historyStart) {
        List<Long> customers = locations.keySet().stream()
                .filter(key -> field(key, "type").equals("customer"))
                .map(Long::valueOf)
                .toList();
        List<?> domain = List.of(
                is("state", "=", "done"),
                is("effective_date", ">=", TrytonClient.typed(historyStart)),
                List.of("OR", is("to_location", "in", customers), is("from_location", "in", customers)));
        for (Reply move : moves(domain, "effective_date")) {
            String from = warehouseOf(move.get("from_location").text());
            String warehouse =
                    from != null ? from : warehouseOf(move.get("to_location").text());
            BigDecimal quantity = move.get("internal_quantity").number();
            if (warehouse != null) {
                add(
                        Kind.DELIVERY,
                        move,
                        warehouse,
                        date(move.get("effective_date")),
                        from != null ? quantity : quantity.negate());
            }
        }
    }

    private void add(Kind kind, Reply row, String warehouse, @Nullable LocalDate day, BigDecimal quantity) {
        books.add(kind, row.get("product").text(), warehouse, day, quantity);
    }
}
