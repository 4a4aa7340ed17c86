package dev.headstart.erp.internal.odoo;

import static dev.headstart.erp.internal.odoo.OdooClient.is;
import static dev.headstart.erp.internal.odoo.OdooClient.key;

import dev.headstart.erp.spi.Books;
import dev.headstart.erp.spi.Books.Kind;
import dev.headstart.erp.spi.Offer;
import dev.headstart.erp.spi.Product;
import dev.headstart.erp.spi.Reference;
import dev.headstart.erp.spi.Reply;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads Odoo's books. Open orders are its stock moves, which are in stock units and know of cancelled backorders. */
final class OdooBooks {
    private static final String MOVE = "stock.move";
    private static final String TERMS = "product.supplierinfo";
    private static final String PRODUCT = "product.product";

    private final OdooClient client;
    private final OdooUnits units;
    private final Books books;
    private final Map<String, String> warehouseOf = new HashMap<>();
    private final Set<String> customers = new HashSet<>();

    OdooBooks(OdooClient client, OdooUnits units) {
        this.client = client;
        this.units = units;
        books = Books.in(client.currency);
    }

    Books read(List<Reply> warehouses, LocalDate today, LocalDate historyStart) {
        warehouses.forEach(row ->
                books.warehouse(Reference.of(key(row.get("id")), row.get("name").text())));
        for (Reply location : client.search("stock.location", List.of(), "usage warehouse_id")) {
            String usage = location.get("usage").text();
            if (usage.equals("customer")) {
                customers.add(key(location.get("id")));
            } else if ((usage.equals("internal") || usage.equals("view"))
                    && !location.get("warehouse_id").isEmpty()) {
                warehouseOf.put(key(location.get("id")), key(location.get("warehouse_id")));
            }
        }
        readProducts(today);
        readOpenMoves();
        for (Reply quant : client.search(
                "stock.quant",
                List.of(client.ofCompany(), is("location_id.usage", "=", "internal")),
                "product_id location_id quantity")) {
            String warehouse = warehouseOf.get(key(quant.get("location_id")));
            if (warehouse != null) {
                books.add(
                        Kind.STOCK,
                        key(quant.get("product_id")),
                        warehouse,
                        null,
                        quant.get("quantity").number());
            }
        }
        readDeliveries(historyStart);
        for (Reply rule : client.search(
                "stock.warehouse.orderpoint",
                List.of(client.ofCompany(), is("active", "=", true)),
                "product_id warehouse_id product_min_qty")) {
            books.add(
                    Kind.SAFETY_STOCK,
                    key(rule.get("product_id")),
                    key(rule.get("warehouse_id")),
                    null,
                    rule.get("product_min_qty").number());
        }
        return books;
    }

    private void readProducts(LocalDate today) {
        String unit = client.unitField(TERMS);
        List<?> offered =
                List.of(is("company_id", "in", List.of(client.company, false)), is("partner_id.active", "=", true));
        String fields =
                "partner_id product_tmpl_id product_id min_qty price currency_id delay date_start date_end sequence "
                        + unit + " " + client.field(TERMS, "discount").orElse("");
        Map<String, List<Reply>> terms = client.search(TERMS, offered, fields).stream()
                .filter(row -> !today.isBefore(
                                Objects.requireNonNullElse(row.get("date_start").date(), today))
                        && !today.isAfter(
                                Objects.requireNonNullElse(row.get("date_end").date(), today)))
                .sorted(Comparator.comparing(row -> row.get("sequence").number()))
                .collect(Collectors.groupingBy(row -> key(row.get("product_tmpl_id"))));
        List<Object> stored = client.field(PRODUCT, "is_storable")
                .map(field -> is(field, "=", true))
                .orElse(is("type", "=", "product"));
        for (Reply row : client.search(
                PRODUCT,
                List.of(stored),
                "default_code name active purchase_ok product_tmpl_id uom_id standard_price create_date")) {
            String key = key(row.get("id"));
            Reply stockUnit = row.get("uom_id");
            Product product = Product.of(
                            key,
                            row.get("default_code").or(row.get("name")).text(),
                            stockUnit.get(1).text())
                    .cost(row.get("standard_price").number())
                    .created(row.get("create_date").date());
            if (!row.get("active").isTrue()) {
                product.notBought("It is archived.");
            } else if (!row.get("purchase_ok").isTrue()) {
                product.notBought("It cannot be purchased.");
            }
            terms.getOrDefault(key(row.get("product_tmpl_id")), List.of()).stream()
                    .filter(term ->
                            key(term.get("product_id").or(row.get("id"))).equals(key))
                    .collect(Collectors.groupingBy(
                            term -> List.of(
                                    key(term.get("partner_id")), key(term.get("currency_id")), key(term.get(unit))),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .values()
                    .forEach(tiers ->
                            product.offer(offer(tiers, tiers.get(0).get(unit).or(stockUnit), stockUnit)));
            books.product(product);
        }
    }

    /** Each quantity pays the lowest price that it reaches, and waits for the longest of the delays. */
    private Offer offer(List<Reply> tiers, Reply unit, Reply stockUnit) {
        Reply first = tiers.get(0);
        Offer offer = Offer.of(
                        reference(first.get("partner_id")),
                        first.get("currency_id").get(1).text(),
                        reference(unit),
                        units.conversion(unit, stockUnit))
                .leadTimeDays(tiers.stream()
                        .mapToInt(tier -> tier.get("delay").number().intValue())
                        .max()
                        .orElse(0));
        for (Reply tier : tiers) {
            BigDecimal from = tier.get("min_qty").number();
            tiers.stream()
                    .filter(other -> other.get("min_qty").number().compareTo(from) <= 0)
                    .filter(other -> other.get("price").isTrue())
                    .map(other -> other.get("price")
                            .number()
                            .multiply(BigDecimal.ONE.subtract(
                                    other.get("discount").number().movePointLeft(2))))
                    .min(Comparator.naturalOrder())
                    .ifPresentOrElse(price -> offer.price(from, price), () -> offer.price(from, BigDecimal.ZERO));
        }
        return offer;
    }

    private static Reference reference(Reply link) {
        return Reference.of(key(link), link.get(1).text());
    }

    private void readOpenMoves() {
        // Newer releases make the later steps of a route only as the earlier ones are done, and note where it ends.
        String end = client.field(MOVE, "location_final_id").orElse("");
        List<?> open = List.of(
                client.ofCompany(),
                is("state", "in", List.of("waiting", "confirmed", "partially_available", "assigned")));
        for (Reply move :
                client.search(MOVE, open, "product_id product_qty date location_id location_dest_id " + end)) {
            String to = key(move.get(end).or(move.get("location_dest_id")));
            books.move(
                    key(move.get("product_id")),
                    warehouseOf.get(key(move.get("location_id"))),
                    warehouseOf.get(to),
                    customers.contains(to) ? Kind.SALE : Kind.ISSUE,
                    move.get("date").date(),
                    move.get("product_qty").number());
        }
    }

    private void readDeliveries(LocalDate historyStart) {
        List<?> done = List.of(
                client.ofCompany(),
                is("state", "=", "done"),
                is("date", ">=", historyStart + " 00:00:00"),
                "|",
                is("location_dest_id.usage", "=", "customer"),
                is("location_id.usage", "=", "customer"));
        // Where a move has a done quantity of its own, product_qty stays at what was asked for.
        boolean hasQuantity = client.field(MOVE, "quantity").isPresent();
        String fields = "product_id product_qty date location_id location_dest_id"
                + (hasQuantity ? " quantity product_uom_qty" : "");
        for (Reply move : client.search(MOVE, done, fields)) {
            String from = warehouseOf.get(key(move.get("location_id")));
            String warehouse = from != null ? from : warehouseOf.get(key(move.get("location_dest_id")));
            BigDecimal quantity = move.get("product_qty").number();
            if (hasQuantity && move.get("product_uom_qty").isTrue()) {
                quantity = quantity.multiply(move.get("quantity").number())
                        .divide(move.get("product_uom_qty").number(), MathContext.DECIMAL64);
            }
            if (warehouse != null) {
                books.add(
                        Kind.DELIVERY,
                        key(move.get("product_id")),
                        warehouse,
                        move.get("date").date(),
                        from != null ? quantity : quantity.negate());
            }
        }
    }
}
