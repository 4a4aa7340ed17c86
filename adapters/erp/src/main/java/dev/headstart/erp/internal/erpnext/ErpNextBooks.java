package dev.headstart.erp.internal.erpnext;

import static dev.headstart.erp.internal.erpnext.FrappeClient.is;

import dev.headstart.erp.spi.Books;
import dev.headstart.erp.spi.Books.Kind;
import dev.headstart.erp.spi.Reference;
import dev.headstart.erp.spi.Reply;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads ERPNext's quantities. A Bin's projected quantity has no dates, so open orders are read line by line. */
final class ErpNextBooks {
    static final String PURCHASE_LINE = "item_code warehouse schedule_date expected_delivery_date qty received_qty"
            + " conversion_factor delivered_by_supplier";

    private final FrappeClient client;
    private final Books books;

    ErpNextBooks(FrappeClient client) {
        this.client = client;
        books = Books.in(client.company.get("default_currency").text());
    }

    Books read(LocalDate today, LocalDate historyStart) {
        client
                .list("Warehouse", List.of(client.ofCompany(), is("is_group", "=", 0), is("disabled", "=", 0)), "")
                .stream()
                .map(row -> row.get("name").text())
                .forEach(name -> books.warehouse(Reference.of(name, name)));
        new ErpNextItems(client, today).addTo(books);
        readPurchases();
        readSales();
        for (Reply bin : client.list(
                "Bin",
                List.of(),
                "item_code warehouse actual_qty planned_qty reserved_qty_for_production reserved_qty_for_sub_contract")) {
            add(Kind.STOCK, bin, null, bin.get("actual_qty").number());
            add(Kind.SUPPLY, bin, null, bin.get("planned_qty").number());
            add(Kind.ISSUE, bin, null, bin.get("reserved_qty_for_production").number());
            add(Kind.ISSUE, bin, null, bin.get("reserved_qty_for_sub_contract").number());
        }
        List<List<Object>> delivered = List.of(
                client.ofCompany(),
                is("is_cancelled", "=", 0),
                is("voucher_type", "in", List.of("Delivery Note", "Sales Invoice", "POS Invoice")),
                is("posting_date", ">=", historyStart.toString()));
        for (Reply entry :
                client.list("Stock Ledger Entry", delivered, "item_code warehouse posting_date actual_qty")) {
            add(
                    Kind.DELIVERY,
                    entry,
                    entry.get("posting_date").date(),
                    entry.get("actual_qty").number().negate());
        }
        return books;
    }

    static @Nullable LocalDate due(Reply purchaseLine) {
        return purchaseLine
                .get("expected_delivery_date")
                .or(purchaseLine.get("schedule_date"))
                .date();
    }

    private List<Reply> submitted(String doctype, String... closed) {
        return client.list(
                doctype,
                List.of(client.ofCompany(), is("docstatus", "=", 1), is("status", "not in", List.of(closed))),
                "");
    }

    private List<Reply> lines(List<Reply> orders, String doctype, String table, String fields) {
        return client.childrenOf(orders, doctype, table, fields).values().stream()
                .flatMap(List::stream)
                .filter(line -> !line.get("delivered_by_supplier").isTrue())
                .toList();
    }

    private void readPurchases() {
        List<Reply> orders = submitted("Purchase Order", "Closed", "Delivered", "Completed");
        for (Reply line : lines(orders, "Purchase Order", "Purchase Order Item", PURCHASE_LINE)) {
            BigDecimal open =
                    line.get("qty").number().subtract(line.get("received_qty").number());
            add(
                    Kind.SUPPLY,
                    line,
                    due(line),
                    open.max(BigDecimal.ZERO)
                            .multiply(line.get("conversion_factor").number()));
        }
    }

    private void readSales() {
        List<Reply> orders = submitted("Sales Order", "On Hold", "Closed", "Completed");
        Map<String, Reply> open = new HashMap<>();
        for (Reply line : lines(
                orders,
                "Sales Order",
                "Sales Order Item",
                "item_code warehouse delivery_date qty stock_qty delivered_qty delivered_by_supplier")) {
            if (line.get("qty")
                            .number()
                            .compareTo(line.get("delivered_qty").number().max(BigDecimal.ZERO))
                    > 0) {
                open.put(line.get("name").text(), line);
                add(Kind.SALE, line, line.get("delivery_date").date(), undelivered(line.get("stock_qty"), line));
            }
        }
        for (Reply part :
                lines(orders, "Sales Order", "Packed Item", "item_code warehouse qty parent_detail_docname")) {
            Reply bundle = open.get(part.get("parent_detail_docname").text());
            if (bundle != null) {
                add(Kind.SALE, part, bundle.get("delivery_date").date(), undelivered(part.get("qty"), bundle));
            }
        }
    }

    /** The share of a stock quantity that a sales line has yet to deliver. */
    private static BigDecimal undelivered(Reply whole, Reply line) {
        BigDecimal ordered = line.get("qty").number();
        return whole.number()
                .multiply(ordered.subtract(line.get("delivered_qty").number()))
                .divide(ordered, MathContext.DECIMAL64);
    }

    private void add(Kind kind, Reply row, @Nullable LocalDate day, BigDecimal quantity) {
        books.add(kind, row.get("item_code").text(), row.get("warehouse").text(), day, quantity);
    }
}
