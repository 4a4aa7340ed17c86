package dev.headstart.cli;

import dev.headstart.erp.Proposal;
import dev.headstart.erp.Release;
import dev.headstart.erp.SupplierPlan;
import dev.headstart.erp.spi.PurchaseOrder;
import dev.headstart.files.table.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** A proposal as tables for a spreadsheet. */
final class ErpListings {
    private record Listing(String name, List<String> headings, List<List<Object>> rows) {}

    private ErpListings() {}

    static List<Sheet> sheets(ErpResult result) {
        Proposal proposal = result.proposal();
        List<PurchaseOrder> all = proposal.plans().stream()
                .map(SupplierPlan::orders)
                .flatMap(List::stream)
                .toList();
        List<Sheet> sheets = new ArrayList<>();
        for (Listing listing : List.of(orders(result, all), unplanned(proposal), shortages(proposal), notes(result))) {
            Sheet sheet = Sheet.named(listing.name().toLowerCase(Locale.ROOT).replace(' ', '-'), listing.headings());
            listing.rows().forEach(row -> sheet.row(row.toArray()));
            sheets.add(sheet);
        }
        return sheets;
    }

    private static Listing shortages(Proposal proposal) {
        List<List<Object>> rows = new ArrayList<>();
        for (SupplierPlan plan : proposal.plans()) {
            plan.problem()
                    .shortages()
                    .forEach(shortage -> rows.add(List.of(
                            shortage.item(),
                            plan.warehouse().name(),
                            ErpResult.startOf(plan, shortage.period()),
                            shortage.quantity(),
                            shortage.isStockTarget() ? "safety stock" : "demand")));
        }
        return new Listing("Shortages", List.of("Item", "Warehouse", "Date", "Quantity", "Of"), rows);
    }

    private static Listing orders(ErpResult result, List<PurchaseOrder> orders) {
        List<List<Object>> rows = new ArrayList<>();
        for (PurchaseOrder order : orders.stream()
                .sorted(Comparator.comparing(PurchaseOrder::date))
                .toList()) {
            String status = result.status(order);
            String draft = result.entry(order).map(Release.Entry::draft).orElse("");
            order.lines()
                    .forEach(line -> rows.add(List.of(
                            order.date(),
                            order.supplier().name(),
                            order.warehouse().name(),
                            line.product().name(),
                            line.quantity(),
                            line.unit().name(),
                            line.price(),
                            order.currency(),
                            line.stockQuantity(),
                            line.due(),
                            status,
                            draft)));
        }
        return new Listing(
                "Orders",
                List.of(
                        "Date",
                        "Supplier",
                        "Warehouse",
                        "Item",
                        "Quantity",
                        "Unit",
                        "Price",
                        "Currency",
                        "Stock quantity",
                        "Delivery",
                        "Status",
                        "Draft"),
                rows);
    }

    private static Listing unplanned(Proposal proposal) {
        return new Listing(
                "Not planned",
                List.of("Item", "Warehouse", "Reason"),
                proposal.unplanned().stream()
                        .map(item -> List.<Object>of(item.item(), item.warehouse(), item.reason()))
                        .toList());
    }

    private static Listing notes(ErpResult result) {
        return new Listing(
                "Notes",
                List.of("Note"),
                result.notes().stream().map(List::<Object>of).toList());
    }
}
