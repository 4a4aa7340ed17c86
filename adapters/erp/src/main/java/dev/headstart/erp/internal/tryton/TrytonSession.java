package dev.headstart.erp.internal.tryton;

import static dev.headstart.erp.internal.tryton.TrytonClient.date;
import static dev.headstart.erp.internal.tryton.TrytonClient.id;
import static dev.headstart.erp.internal.tryton.TrytonClient.is;
import static dev.headstart.erp.internal.tryton.TrytonClient.typed;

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

/** Tryton's draft purchases. The mark is their description. */
final class TrytonSession implements Session {
    private static final String PURCHASE = "purchase.purchase";
    private static final String[] DRAFT_FIELDS =
            ("description state party warehouse purchase_date create_uid write_date"
                            + " _timestamp lines.product lines.quantity lines.write_date lines.create_uid lines.delivery_date"
                            + " lines.delivery_date_edit lines.delivery_date_store lines.unit.factor lines.unit.rate"
                            + " lines.product.default_uom.factor lines.product.default_uom.rate")
                    .split(" ", -1);

    private final TrytonClient client;
    private final Reply company;
    private final long companyId;

    TrytonSession(TrytonClient client) {
        this.client = client;
        company = client.enterCompany();
        companyId = id(company.get("id"));
    }

    @Override
    public Books read(LocalDate today, LocalDate historyStart) {
        return new TrytonBooks(client, company).read(historyStart);
    }

    @Override
    public List<Draft> drafts() {
        return unconfirmed(List.of()).stream().map(this::draft).toList();
    }

    private List<Reply> unconfirmed(List<?> domain) {
        return client.search(
                PURCHASE,
                List.of(is("company", "=", companyId), is("state", "in", List.of("draft", "quotation")), domain),
                DRAFT_FIELDS);
    }

    private Draft draft(Reply purchase) {
        List<Reply> rows = purchase.get("lines.").list();
        List<Draft.Line> lines = rows.stream()
                .filter(line -> !line.get("product").isEmpty())
                .map(line -> Draft.Line.of(
                                line.get("product").text(),
                                purchase.get("warehouse").text(),
                                line.get("quantity").number(),
                                TrytonClient.conversion(
                                        line.get("unit."), line.get("product.").get("default_uom.")))
                        .due(TrytonBooks.deliveryDate(line)))
                .toList();
        boolean edited = !purchase.get("state").text().equals("draft")
                || isTouched(purchase)
                || lines.size() < rows.size()
                || rows.stream().anyMatch(this::isTouched);
        return Draft.of(purchase.get("id").text(), purchase.get("party").text(), lines)
                .date(date(purchase.get("purchase_date")))
                .mark(purchase.get("description").text(), edited);
    }

    private boolean isTouched(Reply record) {
        return id(record.get("create_uid")) != client.user()
                || !record.get("write_date").isEmpty();
    }

    @Override
    public String create(PurchaseOrder order, String mark) {
        Map<String, Object> purchase = new HashMap<>();
        purchase.put("company", companyId);
        purchase.put("party", Long.parseLong(order.supplier().key()));
        purchase.put("purchase_date", typed(order.date()));
        Reply currency = client.read(
                "currency.currency.search", Map.of(), List.of(is("code", "=", order.currency())), 0, 1, List.of());
        purchase.put("currency", id(currency.get(0)));
        Map<String, Object> form = Map.copyOf(purchase);
        Reply filled = fill(PURCHASE, "party", form);
        for (String field : List.of("invoice_address", "payment_term")) {
            if (!filled.get(field).isEmpty()) {
                purchase.put(field, id(filled.get(field)));
            }
        }
        if (!filled.get("invoice_method").isEmpty()) {
            purchase.put("invoice_method", filled.get("invoice_method").text());
        }
        purchase.put("warehouse", Long.parseLong(order.warehouse().key()));
        purchase.put("description", mark);
        purchase.put(
                "lines",
                List.of(List.of(
                        "create",
                        order.lines().stream().map(line -> line(line, form)).toList())));
        return client.write(PURCHASE + ".create", Map.of(), List.of(purchase))
                .get(0)
                .text();
    }

    private Map<String, Object> line(PurchaseOrder.Line line, Map<String, Object> purchase) {
        long product = Long.parseLong(line.product().key());
        Reply filled = fill(
                "purchase.line", "product", Map.of("product", product, "purchase", purchase, "company", companyId));
        Map<String, Object> values = new HashMap<>();
        values.put("product", product);
        values.put("unit", Long.parseLong(line.unit().key()));
        values.put("quantity", line.quantity().doubleValue());
        values.put("unit_price", typed(line.price()));
        values.put("delivery_date_edit", true);
        values.put("delivery_date_store", typed(line.due()));
        if (!filled.get("product_supplier").isEmpty()) {
            values.put("product_supplier", id(filled.get("product_supplier")));
        }
        Reply added = filled.get("taxes").get("add");
        List<Long> taxes = new ArrayList<>();
        if (added.isList()) {
            added.list().forEach(entry -> taxes.add(id(entry.get(1).get("id"))));
            values.put("taxes", List.of(List.of("add", taxes)));
        }
        return values;
    }

    /** What Tryton's own form fills in when a field is entered: the address, the payment term, the taxes. */
    private Reply fill(String model, String field, Map<String, Object> form) {
        return client.read(model + ".on_change_" + field, Map.of(), form);
    }

    @Override
    public boolean delete(Draft draft) {
        long key = Long.parseLong(draft.key());
        List<Reply> found = unconfirmed(List.of(is("id", "=", key)));
        if (found.isEmpty() || !draft(found.get(0)).equals(draft)) {
            return false;
        }
        // With the timestamp Tryton itself refuses, should somebody save the purchase in between.
        Map<String, String> stamp =
                Map.of(PURCHASE + "," + key, found.get(0).get("_timestamp").text());
        client.write(PURCHASE + ".delete", Map.of("_timestamp", stamp), List.of(key));
        return true;
    }

    @Override
    public void close() {
        client.logOut();
    }
}
