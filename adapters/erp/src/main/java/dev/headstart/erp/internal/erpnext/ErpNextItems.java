package dev.headstart.erp.internal.erpnext;

import static dev.headstart.erp.internal.erpnext.FrappeClient.is;

import dev.headstart.erp.spi.Books;
import dev.headstart.erp.spi.Offer;
import dev.headstart.erp.spi.Product;
import dev.headstart.erp.spi.Reference;
import dev.headstart.erp.spi.Reply;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads ERPNext's items with their suppliers, units and prices. */
final class ErpNextItems {
    private static final String ITEM = "Item";

    private static final int LARGEST_MULTIPLE = 1000;
    private static final double ROUNDING = 1e-6;

    private final FrappeClient client;
    private final Set<String> wholeUnits;
    private final LocalDate today;
    private final Map<String, Reply> suppliers;
    private final Set<String> suppliersLists;
    /** The price list of a supplier that has none of its own. */
    private final String standardList;

    private final Map<String, List<Reply>> defaults;
    private final Map<String, List<Reply>> sources;
    private final Map<String, List<Reply>> conversions;
    private final Map<String, List<Reply>> prices;

    ErpNextItems(FrappeClient client, LocalDate today) {
        this.client = client;
        this.today = today;
        suppliers =
                client
                        .list(
                                "Supplier",
                                List.of(is("disabled", "=", 0)),
                                "supplier_name default_price_list default_currency")
                        .stream()
                        .collect(Collectors.toMap(row -> row.get("name").text(), row -> row));
        suppliersLists = suppliers.values().stream()
                .map(row -> row.get("default_price_list").text())
                .collect(Collectors.toSet());
        standardList = client.single("Buying Settings")
                .map(settings -> settings.get("buying_price_list").text())
                .orElse("Standard Buying");
        wholeUnits = client.list("UOM", List.of(is("must_be_whole_number", "=", 1)), "").stream()
                .map(row -> row.get("name").text())
                .collect(Collectors.toSet());
        defaults = client.children(ITEM, "Item Default", "company default_supplier default_warehouse");
        sources = client.children(ITEM, "Item Supplier", "supplier");
        conversions = client.children(ITEM, "UOM Conversion Detail", "uom conversion_factor");
        prices = client
                .list(
                        "Item Price",
                        List.of(is("buying", "=", 1)),
                        "item_code price_list supplier uom price_list_rate currency packing_unit valid_from valid_upto")
                .stream()
                .filter(price -> !today.isBefore(Objects.requireNonNullElse(
                                price.get("valid_from").date(), today))
                        && !today.isAfter(Objects.requireNonNullElse(
                                price.get("valid_upto").date(), today)))
                .collect(Collectors.groupingBy(price -> price.get("item_code").text()));
    }

    void addTo(Books books) {
        String fields = "creation disabled is_purchase_item end_of_life stock_uom purchase_uom min_order_qty"
                + " lead_time_days safety_stock shelf_life_in_days last_purchase_rate valuation_rate";
        for (Reply item : client.list(ITEM, List.of(is("is_stock_item", "=", 1), is("has_variants", "=", 0)), fields)) {
            String code = item.get("name").text();
            Reply lastRate = item.get("last_purchase_rate");
            Product product = Product.of(code, code, item.get("stock_uom").text())
                    .cost((lastRate.isTrue() ? lastRate : item.get("valuation_rate")).number())
                    .created(item.get("creation").date());
            if (item.get("shelf_life_in_days").isTrue()) {
                product.shelfLifeDays(item.get("shelf_life_in_days").number().intValue());
            }
            LocalDate end = item.get("end_of_life").date();
            if (item.get("disabled").isTrue()) {
                product.notBought("It is disabled.");
            } else if (end != null && !end.isAfter(today)) {
                product.notBought("It reached its end of life on " + end + ".");
            } else if (!item.get("is_purchase_item").isTrue()) {
                product.notBought("It is not a purchase item.");
            }
            Optional<Reply> own = of(defaults, item)
                    .filter(row -> row.get("company")
                            .text()
                            .equals(client.company.get("name").text()))
                    .findFirst();
            Stream.concat(
                            own.stream().map(row -> row.get("default_supplier")),
                            Stream.concat(of(sources, item), of(prices, item)).map(row -> row.get("supplier")))
                    .map(Reply::text)
                    .distinct()
                    .flatMap(name -> Stream.ofNullable(suppliers.get(name)))
                    .forEach(supplier -> product.offer(offer(item, supplier, books.currency())));
            // A group of warehouses, or a disabled one, can hold no safety stock.
            Optional<String> home = own.map(row -> row.get("default_warehouse").text())
                    .filter(name -> books.warehouses().contains(Reference.of(name, name)));
            home.ifPresent(product::warehouse);
            books.product(product)
                    .add(
                            Books.Kind.SAFETY_STOCK,
                            code,
                            home.orElse(""),
                            null,
                            item.get("safety_stock").number());
        }
    }

    private static Stream<Reply> of(Map<String, List<Reply>> rows, Reply item) {
        return rows.getOrDefault(item.get("name").text(), List.of()).stream();
    }

    private Offer offer(Reply item, Reply supplier, String companyCurrency) {
        String unit = item.get("purchase_uom").or(item.get("stock_uom")).text();
        BigDecimal stockUnits = stockUnits(item, unit);
        Optional<Reply> price = price(item, supplier, unit);
        String currency = price.map(row -> row.get("currency"))
                .orElse(supplier.get("default_currency"))
                .text();
        Offer offer = Offer.of(
                        Reference.of(
                                supplier.get("name").text(),
                                supplier.get("supplier_name")
                                        .or(supplier.get("name"))
                                        .text()),
                        currency.isEmpty() ? companyCurrency : currency,
                        Reference.of(unit, unit),
                        stockUnits)
                .minOrderQuantity(item.get("min_order_qty").number());
        // ERPNext holds 0 where nobody has entered a lead time.
        if (item.get("lead_time_days").isTrue()) {
            offer.leadTimeDays(item.get("lead_time_days").number().intValue());
        }
        price.ifPresent(row -> {
            String priced = row.get("uom").or(item.get("stock_uom")).text();
            BigDecimal rate = row.get("price_list_rate").number().multiply(stockUnits);
            offer.price(BigDecimal.ZERO, rate.divide(stockUnits(item, priced), MathContext.DECIMAL64));
            if (priced.equals(unit) && row.get("packing_unit").isTrue()) {
                offer.multiple(row.get("packing_unit").number());
            }
        });
        return wholeUnits.contains(item.get("stock_uom").text()) ? inWholeStockUnits(offer) : offer;
    }

    /** ERPNext refuses 1 kg of something that is counted in whole pieces of 400 g, so that is bought 2 kg at a time. */
    private static Offer inWholeStockUnits(Offer offer) {
        double pack = offer.multiple().multiply(offer.stockUnits()).doubleValue();
        int packs = IntStream.rangeClosed(1, LARGEST_MULTIPLE)
                .filter(count -> Math.abs(count * pack - Math.rint(count * pack)) < ROUNDING)
                .findFirst()
                .orElse(1);
        return offer.multiple(offer.multiple().multiply(BigDecimal.valueOf(packs)));
    }

    /**
     * A price that names the supplier, then one from its list, one in the purchase unit, and the newest. Another
     * supplier's list never counts.
     */
    private Optional<Reply> price(Reply item, Reply supplier, String unit) {
        String name = supplier.get("name").text();
        boolean hasList = !supplier.get("default_price_list").isEmpty();
        String ownList = hasList ? supplier.get("default_price_list").text() : standardList;
        return of(prices, item)
                .filter(row -> stockUnits(
                                        item,
                                        row.get("uom").or(item.get("stock_uom")).text())
                                .signum()
                        > 0)
                .filter(row -> !row.get("supplier").isEmpty()
                        ? row.get("supplier").text().equals(name)
                        : row.get("price_list").text().equals(ownList)
                                || !(hasList
                                        || suppliersLists.contains(
                                                row.get("price_list").text())))
                .max(Comparator.<Reply, Boolean>comparing(
                                row -> !row.get("supplier").isEmpty())
                        .thenComparing(row -> row.get("price_list").text().equals(ownList))
                        .thenComparing(row -> row.get("uom").text().equals(unit))
                        .thenComparing(row -> row.get("valid_from").text()));
    }

    private BigDecimal stockUnits(Reply item, String unit) {
        return unit.equals(item.get("stock_uom").text())
                ? BigDecimal.ONE
                : of(conversions, item)
                        .filter(row -> row.get("uom").text().equals(unit))
                        .map(row -> row.get("conversion_factor").number())
                        .findFirst()
                        .orElse(BigDecimal.ZERO);
    }
}
