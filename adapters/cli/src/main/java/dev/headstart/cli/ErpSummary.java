package dev.headstart.cli;

import dev.headstart.erp.Proposal;
import dev.headstart.erp.Release;
import dev.headstart.erp.Unplanned;
import dev.headstart.erp.spi.PurchaseOrder;
import dev.headstart.files.spi.Phrases;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** A proposal in lines for a person. */
final class ErpSummary {
    private ErpSummary() {}

    static List<String> of(ErpResult result) {
        Proposal proposal = result.proposal();
        List<String> lines = new ArrayList<>();
        lines.add(Summary.row("Horizon", proposal.date() + " to " + proposal.lastDay()));
        long planned = proposal.plans().stream()
                .mapToLong(plan -> plan.problem().items().size())
                .sum();
        lines.add(Summary.row(
                "Items",
                planned + " to buy, " + proposal.covered().size() + " covered, "
                        + proposal.unplanned().size() + " not planned"));
        if (!proposal.plans().isEmpty()) {
            lines.add(Summary.row(
                    "Cost", money(proposal.cost(), proposal.currency()) + " for ordering, holding and extra spend"));
            lines.add(Summary.row(
                    "Gap",
                    Phrases.gap(proposal.gap()) + " (no plan costs less than "
                            + Phrases.number(Math.floor(proposal.bound() * 100) / 100) + ")"));
            addSaving(lines, proposal, proposal.lotForLot(), "lot-for-lot");
            addSaving(lines, proposal, proposal.eachAlone(), "planning each item alone");
        }
        lines.add("");
        List<PurchaseOrder> due = proposal.dueOrders();
        long later = proposal.plans().stream()
                        .mapToLong(plan -> plan.orders().size())
                        .sum()
                - due.size();
        lines.add(
                Phrases.count(due.size(), "order") + " due now, and " + later + " later" + (due.isEmpty() ? "." : ":"));
        due.forEach(order -> addOrder(lines, result, order));
        addSection(lines, "Short before any order can arrive:", result.shortages());
        addSection(
                lines,
                "Not planned:",
                proposal.unplanned().stream().map(Unplanned::toString).toList());
        addSection(lines, "Notes:", proposal.notes());
        lines.add("");
        lines.add(result.release().map(ErpSummary::describe).orElse("Nothing was written to the ERP."));
        return lines;
    }

    private static void addSaving(List<String> lines, Proposal proposal, OptionalDouble baseline, String name) {
        baseline.ifPresent(cost -> lines.add(Summary.row(
                "Saving",
                money(cost - proposal.cost(), proposal.currency())
                        + (cost > 0 ? String.format(Locale.ROOT, " (%.1f%%)", 100 * (1 - proposal.cost() / cost)) : "")
                        + " over " + name)));
    }

    private static void addOrder(List<String> lines, ErpResult result, PurchaseOrder order) {
        String fate = result.entry(order)
                .map(entry -> ": " + result.status(order).replace('-', ' ')
                        + entry.draft().map(key -> " as draft " + key).orElse(""))
                .orElse("");
        lines.add("  " + order.date() + "  " + order.supplier().name() + " to "
                + order.warehouse().name() + ", " + money(order.amount().doubleValue(), order.currency()) + fate);
        int width = order.lines().stream()
                .mapToInt(line -> line.product().name().length())
                .max()
                .orElse(0);
        Terminal.excerpt(order.lines().stream()
                        .map(line -> line.product().name()
                                + " ".repeat(width + 2 - line.product().name().length())
                                + plain(line.quantity()) + " " + line.unit().name() + " at " + plain(line.price())
                                + ", arriving " + line.due())
                        .toList())
                .forEach(line -> lines.add("  " + line));
    }

    private static void addSection(List<String> lines, String heading, List<String> sentences) {
        if (!sentences.isEmpty()) {
            lines.addAll(List.of("", heading));
            lines.addAll(Terminal.excerpt(sentences));
        }
    }

    private static String describe(Release release) {
        int missing = release.count(Release.Status.NOT_WRITTEN) + release.count(Release.Status.UNKNOWN);
        return "Drafts: " + release.count(Release.Status.CREATED) + " created, " + release.count(Release.Status.KEPT)
                + " kept, " + release.deleted().size() + " deleted" + (missing > 0 ? ", " + missing + " failed" : "")
                + ". Confirm them in the ERP.";
    }

    static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private static String money(double amount, String currency) {
        return String.format(Locale.ROOT, "%.2f %s", Math.abs(amount) < 0.005 ? 0 : amount, currency);
    }
}
