package dev.headstart.cli;

import static dev.headstart.report.spi.Cell.number;
import static dev.headstart.report.spi.Cell.text;

import dev.headstart.erp.Proposal;
import dev.headstart.erp.Release;
import dev.headstart.erp.spi.PurchaseOrder;
import dev.headstart.report.CombinedReport;
import dev.headstart.report.Report;
import dev.headstart.report.spi.Cell;
import dev.headstart.report.spi.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A proposal as a page: what a buyer acts on, and then each supplier's plan. */
final class ErpReport {
    private ErpReport() {}

    static void write(ErpResult result, Path file) {
        Proposal proposal = result.proposal();
        CombinedReport.of(
                        "Purchases from " + proposal.date() + ", in " + proposal.currency(),
                        proposal.plans().stream()
                                .map(plan -> Report.of(plan.problem(), plan.outcome())
                                        .title(plan.supplier().name() + " to "
                                                + plan.warehouse().name()))
                                .toList())
                .table(savings(proposal))
                .table(orders(result))
                .table(lines(proposal))
                .table(Table.titled("Not planned", "Item", "Warehouse", "Reason")
                        .rows(
                                proposal.unplanned(),
                                item -> List.of(
                                        text(item.item()), text(item.warehouse().orElse("")), text(item.reason()))))
                .table(sentences("Notes", "Note", result.notes()))
                .table(sentences("Short before any order can arrive", "Item", result.shortages()))
                .write(file);
    }

    private static Table savings(Proposal proposal) {
        Table table = Table.titled("Saving", "Compared with", "Its cost", "Saving", "Share")
                .caption("Costs are those of ordering, holding and extra spend up to " + proposal.lastDay()
                        + ". They leave out the spend that no plan can avoid.");
        if (!proposal.plans().isEmpty()) {
            proposal.lotForLot().ifPresent(cost -> addSaving(table, "Ordering each period's need", cost, proposal));
            proposal.eachAlone().ifPresent(cost -> addSaving(table, "Planning each item alone", cost, proposal));
        }
        return table;
    }

    private static void addSaving(Table table, String baseline, double cost, Proposal proposal) {
        double saving = cost - proposal.cost();
        table.row(text(baseline), money(cost), money(saving), Cell.share(saving, cost));
    }

    private static Table orders(ErpResult result) {
        return Table.titled("Orders due now", "Date", "Supplier", "Warehouse", "Amount", "Currency", "In the ERP")
                .rows(
                        result.proposal().dueOrders(),
                        order -> List.of(
                                text(order.date().toString()),
                                text(order.supplier().name()),
                                text(order.warehouse().name()),
                                money(order.amount().doubleValue()),
                                text(order.currency()),
                                text(result.entry(order).map(ErpReport::fate).orElse("not applied"))));
    }

    private static String fate(Release.Entry entry) {
        return switch (entry.status()) {
            case CREATED, KEPT -> "draft " + entry.draft().orElseThrow();
            case NOT_WRITTEN -> "not written";
            case UNKNOWN -> "unknown";
        };
    }

    private static Table lines(Proposal proposal) {
        Table table = Table.titled("Their lines", "Item", "Order", "Quantity", "Price", "Delivery");
        for (PurchaseOrder order : proposal.dueOrders()) {
            table.rows(
                    order.lines(),
                    line -> List.of(
                            text(line.product().name()),
                            text(order.supplier().name() + " to "
                                    + order.warehouse().name()),
                            number(ErpSummary.plain(line.quantity()) + " "
                                    + line.unit().name()),
                            number(ErpSummary.plain(line.price()) + " " + order.currency()),
                            number(line.due().toString())));
        }
        return table;
    }

    private static Table sentences(String title, String heading, List<String> sentences) {
        return Table.titled(title, heading).rows(sentences, sentence -> List.of(text(sentence)));
    }

    private static Cell money(double amount) {
        return number(String.format(Locale.ROOT, "%,.2f", Math.abs(amount) < 0.005 ? 0 : amount));
    }
}
