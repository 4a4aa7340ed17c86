package dev.headstart.cli;

import dev.headstart.erp.Proposal;
import dev.headstart.erp.Release;
import dev.headstart.erp.SupplierPlan;
import dev.headstart.erp.spi.PurchaseOrder;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Phrases;
import dev.headstart.replenishment.joint.ItemShortage;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A proposal, and what became of it if it was applied. */
record ErpResult(Proposal proposal, Optional<Release> release) {
    List<String> failures() {
        return release.map(Release::failures).orElse(List.of());
    }

    /** What went wrong, and then the proposal's notes. */
    List<String> notes() {
        return Stream.concat(failures().stream(), proposal.notes().stream()).toList();
    }

    /** A sentence for each item that runs short before any order can arrive. Missed demand comes first. */
    List<String> shortages() {
        List<String> sentences = new ArrayList<>();
        for (boolean ofSafetyStock : new boolean[] {false, true}) {
            for (SupplierPlan plan : proposal.plans()) {
                plan.problem().shortages().stream()
                        .collect(Collectors.groupingBy(ItemShortage::item, TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .filter(ofItem -> ofItem.stream().allMatch(ItemShortage::isStockTarget) == ofSafetyStock)
                        .map(ofItem -> ofItem.stream()
                                .filter(shortage -> shortage.isStockTarget() == ofSafetyStock)
                                .toList())
                        .forEach(ofItem -> sentences.add(describe(plan, ofItem)));
            }
        }
        return sentences;
    }

    private static String describe(SupplierPlan plan, List<ItemShortage> ofItem) {
        ItemShortage first = Collections.min(ofItem, Comparator.comparingInt(ItemShortage::period));
        BigDecimal total = ofItem.stream().map(ItemShortage::quantity).reduce(BigDecimal.ZERO, BigDecimal::add);
        return first.item() + " at " + plan.warehouse().name() + ": "
                + (first.isStockTarget()
                        ? "below its safety stock"
                        : Phrases.number(total.setScale(2, RoundingMode.CEILING).doubleValue()) + " short")
                + " from " + startOf(plan, first.period());
    }

    Optional<Release.Entry> entry(PurchaseOrder order) {
        return release.stream()
                .flatMap(done -> done.entries().stream())
                .filter(entry -> entry.order().equals(order))
                .findFirst();
    }

    String status(PurchaseOrder order) {
        return entry(order)
                .map(entry -> entry.status().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .orElse(proposal.isDue(order) ? "due" : "later");
    }

    static LocalDate startOf(SupplierPlan plan, int period) {
        return plan.problem().dates().orElseThrow().startOf(period);
    }

    void writeTo(JsonOutput out) {
        out.startObject().put("format", 1).put("type", "purchase-proposal");
        out.put("status", !failures().isEmpty() ? "error" : proposal.isComplete() ? "complete" : "incomplete");
        out.put("date", proposal.date().toString())
                .put("lastDay", proposal.lastDay().toString());
        out.put("currency", proposal.currency());
        out.put("cost", proposal.cost()).put("bound", proposal.bound()).put("gap", proposal.gap());
        proposal.lotForLot().ifPresent(cost -> out.put("lotForLot", cost));
        proposal.eachAlone().ifPresent(cost -> out.put("eachAlone", cost));
        out.objects("plans", proposal.plans(), plan -> write(plan, out));
        out.objects("unplanned", proposal.unplanned(), item -> {
            out.put("item", item.item());
            item.warehouse().ifPresent(name -> out.put("warehouse", name));
            out.put("reason", item.reason());
        });
        out.array("covered", proposal.covered(), out::add).array("notes", proposal.notes(), out::add);
        release.ifPresent(
                done -> out.array("deleted", done.deleted(), out::add).array("failures", done.failures(), out::add));
        out.end();
    }

    private void write(SupplierPlan plan, JsonOutput out) {
        out.put("supplier", plan.supplier().name())
                .put("warehouse", plan.warehouse().name());
        out.put("cost", plan.certificate().cost())
                .put("bound", plan.certificate().bound());
        out.put("gap", plan.certificate().gap());
        out.objects("orders", plan.orders(), order -> {
            out.put("date", order.date().toString()).put("status", status(order));
            entry(order).flatMap(Release.Entry::draft).ifPresent(key -> out.put("draft", key));
            out.put("currency", order.currency()).put("amount", order.amount());
            out.objects(
                    "lines",
                    order.lines(),
                    line -> out.put("item", line.product().name())
                            .put("quantity", line.quantity())
                            .put("unit", line.unit().name())
                            .put("price", line.price())
                            .put("stockQuantity", line.stockQuantity())
                            .put("delivery", line.due().toString()));
        });
        out.objects("shortages", plan.problem().shortages(), shortage -> {
            out.put("item", shortage.item())
                    .put("date", startOf(plan, shortage.period()).toString());
            out.put("quantity", shortage.quantity()).put("of", shortage.isStockTarget() ? "stock" : "demand");
            shortage.metIn()
                    .ifPresent(period -> out.put("metOn", startOf(plan, period).toString()));
        });
    }
}
