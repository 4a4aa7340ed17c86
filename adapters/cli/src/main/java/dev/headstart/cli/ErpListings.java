package dev.headstart.cli;

import dev.headstart.erp.Proposal;
import dev.headstart.erp.Release;
import dev.headstart.erp.SupplierPlan;
import dev.headstart.erp.spi.PurchaseOrder;
import dev.headstart.files.table.Sheet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A proposal as tables for a spreadsheet. */
final class ErpListings {
    private ErpListings() {}

    static List<Sheet> sheets(ErpResult result) {
        Sheet unplanned = Sheet.named("unplanned", "item", "warehouse", "reason");
        result.proposal().unplanned().forEach(item -> unplanned.row(item.item(), item.warehouse(), item.reason()));
        Sheet notes = Sheet.named("notes", "note");
        result.notes().forEach(notes::row);
        return List.of(orders(result), unplanned, shortages(result.proposal()), notes);
    }

    private static Sheet orders(ErpResult result) {
        Sheet sheet = Sheet.named(
                "orders",
                "date",
                "supplier",
                "warehouse",
                "item",
                "quantity",
                "unit",
                "price",
                "currency",
                "stock quantity",
                "delivery",
                "status",
                "draft");
        List<PurchaseOrder> orders = result.proposal().plans().stream()
                .flatMap(plan -> plan.orders().stream())
                .sorted(Comparator.comparing(PurchaseOrder::date))
                .toList();
        for (PurchaseOrder order : orders) {
            String status = result.status(order);
            Optional<String> draft = result.entry(order).flatMap(Release.Entry::draft);
            for (PurchaseOrder.Line line : order.lines()) {
                sheet.row(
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
                        draft);
            }
        }
        return sheet;
    }

    private static Sheet shortages(Proposal proposal) {
        Sheet sheet = Sheet.named("shortages", "item", "warehouse", "date", "quantity", "of");
        for (SupplierPlan plan : proposal.plans()) {
            plan.problem()
                    .shortages()
                    .forEach(shortage -> sheet.row(
                            shortage.item(),
                            plan.warehouse().name(),
                            ErpResult.startOf(plan, shortage.period()),
                            shortage.quantity(),
                            shortage.isStockTarget() ? "safety stock" : "demand"));
        }
        return sheet;
    }
}
