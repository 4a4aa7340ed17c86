package dev.headstart.erp.internal.erpnext;

import static dev.headstart.erp.internal.erpnext.FrappeClient.is;

import dev.headstart.erp.spi.Books;
import dev.headstart.erp.spi.Draft;
import dev.headstart.erp.spi.PurchaseOrder;
import dev.headstart.erp.spi.Reply;
import dev.headstart.erp.spi.Session;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** ERPNext's draft Purchase Orders. The mark is their title. */
final class ErpNextSession implements Session {
    private static final String ORDER = "Purchase Order";

    private final FrappeClient client;

    ErpNextSession(FrappeClient client) {
        this.client = client;
    }

    @Override
    public Books read(LocalDate today, LocalDate historyStart) {
        return new ErpNextBooks(client).read(today, historyStart);
    }

    @Override
    public List<Draft> drafts() {
        return drafts(List.of());
    }

    private List<Draft> drafts(List<List<Object>> more) {
        List<List<Object>> filters = new ArrayList<>(List.of(client.ofCompany(), is("docstatus", "=", 0)));
        filters.addAll(more);
        List<Reply> orders = client.list(ORDER, filters, "title supplier transaction_date owner creation modified");
        Map<String, List<Reply>> rows = client.childrenOf(orders, ORDER, ORDER + " Item", ErpNextBooks.PURCHASE_LINE);
        return orders.stream()
                .sorted(Comparator.comparing(order -> order.get("creation").text()))
                .map(order -> draft(order, rows.getOrDefault(order.get("name").text(), List.of())))
                .toList();
    }

    private Draft draft(Reply order, List<Reply> rows) {
        return Draft.of(
                        order.get("name").text(),
                        order.get("supplier").text(),
                        rows.stream()
                                .filter(row -> !row.get("delivered_by_supplier").isTrue())
                                .map(row -> Draft.Line.of(
                                                row.get("item_code").text(),
                                                row.get("warehouse").text(),
                                                row.get("qty").number(),
                                                row.get("conversion_factor").number())
                                        .due(ErpNextBooks.due(row)))
                                .toList())
                .date(order.get("transaction_date").date())
                .mark(
                        order.get("title").text(),
                        !order.get("owner").text().equals(client.user)
                                || !order.get("modified")
                                        .text()
                                        .equals(order.get("creation").text()));
    }

    @Override
    public String create(PurchaseOrder order, String mark) {
        List<Map<String, Object>> items = order.lines().stream()
                .map(line -> Map.<String, Object>of(
                        "item_code", line.product().key(),
                        "qty", line.quantity(),
                        "uom", line.unit().key(),
                        "conversion_factor", line.stockUnits(),
                        "rate", line.price(),
                        "warehouse", order.warehouse().key(),
                        "schedule_date", line.due().toString()))
                .toList();
        LocalDate first = order.lines().stream()
                .map(PurchaseOrder.Line::due)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Map<String, Object> document = Map.of(
                "title", mark,
                "docstatus", 0,
                "supplier", order.supplier().key(),
                "company", client.company.get("name").text(),
                "transaction_date", order.date().toString(),
                "schedule_date", first.toString(),
                "currency", order.currency(),
                "conversion_rate", order.exchangeRate(),
                "items", items);
        return client.insert(ORDER, document).get("name").text();
    }

    @Override
    public boolean delete(Draft draft) {
        if (!drafts(List.of(is("name", "=", draft.key()))).contains(draft)) {
            return false;
        }
        client.delete(ORDER, draft.key());
        return true;
    }
}
