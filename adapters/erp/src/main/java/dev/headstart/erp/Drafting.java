package dev.headstart.erp;

import dev.headstart.erp.Release.Entry;
import dev.headstart.erp.Release.Status;
import dev.headstart.erp.spi.Draft;
import dev.headstart.erp.spi.ErpException;
import dev.headstart.erp.spi.PurchaseOrder;
import dev.headstart.erp.spi.Session;
import dev.headstart.files.spi.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/**
 * Brings the ERP's drafts in line with a proposal. Old drafts go before new ones come, so at no moment is a need on two
 * of them, and a run that is cut off leaves only drafts that the next one keeps or replaces.
 */
final class Drafting {
    private final Session session;
    private final Proposal proposal;
    private final BooleanSupplier cancelled;
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> deleted = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    /** Product and warehouse of each line whose supply is not what the plan assumed. */
    private final Set<List<String>> unsure = new HashSet<>();
    /** Why nothing more is written; empty while all is well. */
    private String halt = "";

    Drafting(Session session, Proposal proposal, BooleanSupplier cancelled) {
        this.session = session;
        this.proposal = proposal;
        this.cancelled = cancelled;
    }

    /**
     * Writes the orders that are due.
     *
     * @param seen all drafts as they were before planning
     * @param replaceable those of them that the plan did not count as supply
     * @param unsolved the baskets whose drafts stay, since there is no plan to replace them
     */
    Release apply(List<Draft> seen, List<Draft> replaceable, List<Basket> unsolved) {
        Set<Draft> present = new HashSet<>(session.drafts());
        Set<Draft> earlier = new HashSet<>(seen);
        present.stream().filter(draft -> !earlier.contains(draft)).forEach(this::distrust);
        seen.stream().filter(draft -> !present.contains(draft)).forEach(this::distrust);
        Set<String> wanted = proposal.dueOrders().stream().map(Marks::of).collect(Collectors.toSet());
        Map<String, String> kept = new HashMap<>();
        for (Draft draft : replaceable.stream().filter(present::contains).toList()) {
            if (wanted.contains(draft.mark()) && !kept.containsKey(draft.mark())) {
                kept.put(draft.mark(), draft.key());
            } else if (unsolved.stream().anyMatch(basket -> isFor(draft, basket)) || !delete(draft)) {
                distrust(draft);
            }
        }
        for (PurchaseOrder order : proposal.dueOrders()) {
            String key = kept.get(Marks.of(order));
            entries.add(key != null ? new Entry(order, Status.KEPT, key, "") : create(order));
        }
        if (halt.isEmpty() && entries.stream().anyMatch(entry -> entry.status() == Status.CREATED)) {
            dropTwins();
        }
        return new Release(proposal, entries, deleted, failures);
    }

    private static boolean isFor(Draft draft, Basket basket) {
        return draft.supplier().equals(basket.supplier.key())
                && draft.lines().stream().anyMatch(line -> line.warehouse().equals(basket.warehouse.key()));
    }

    private void distrust(Draft draft) {
        draft.lines().forEach(line -> unsure.add(List.of(line.product(), line.warehouse())));
    }

    private boolean goesOn() {
        if (halt.isEmpty() && cancelled.getAsBoolean()) {
            halt = "The run was stopped.";
            failures.add(halt + " It is safe to run again.");
        }
        return halt.isEmpty();
    }

    private boolean delete(Draft draft) {
        try {
            return goesOn() && session.delete(draft) && deleted.add(draft.key());
        } catch (ErpException failure) {
            fail("The draft " + Phrases.quote(draft.key()) + " could not be deleted.", failure);
            return false;
        }
    }

    private Entry create(PurchaseOrder order) {
        if (!goesOn()) {
            return new Entry(order, Status.NOT_WRITTEN, "", halt);
        }
        String subject = "The order from " + Phrases.quote(order.supplier().name()) + " for "
                + Phrases.quote(order.warehouse().name());
        List<String> doubtful = order.lines().stream()
                .map(PurchaseOrder.Line::product)
                .filter(product ->
                        unsure.contains(List.of(product.key(), order.warehouse().key()))
                                || unsure.contains(List.of(product.key(), "")))
                .map(product -> product.name())
                .toList();
        if (!doubtful.isEmpty()) {
            String reason = "A draft with " + Phrases.list(doubtful)
                    + " changed during the run or could not be replaced. Run again.";
            failures.add(subject + " was held back. " + reason);
            return new Entry(order, Status.NOT_WRITTEN, "", reason);
        }
        try {
            String key = session.create(order, Marks.of(order));
            if (!key.isEmpty()) {
                return new Entry(order, Status.CREATED, key, "");
            }
            String reason = "The ERP's answer names no draft. It is safe to run again.";
            fail(subject + " failed. " + reason, false);
            return new Entry(order, Status.UNKNOWN, "", reason);
        } catch (ErpException failure) {
            fail(subject + " failed.", failure);
            Status status = failure.isRefusal() ? Status.NOT_WRITTEN : Status.UNKNOWN;
            return new Entry(order, status, "", String.valueOf(failure.getMessage()));
        }
    }

    private void fail(String subject, ErpException failure) {
        fail(subject + " " + failure.getMessage(), failure.isRefusal());
    }

    /** After a refusal the other orders go on. After anything else the ERP's state is unknown. */
    private void fail(String message, boolean refusal) {
        failures.add(message);
        if (!refusal) {
            halt = "The ERP failed before its turn.";
        }
    }

    /** Two runs at once can write the same order. Both keep the oldest. */
    private void dropTwins() {
        try {
            Map<String, String> oldest = new HashMap<>();
            for (Draft draft :
                    session.drafts().stream().filter(Marks::isUntouched).toList()) {
                String first = oldest.putIfAbsent(draft.mark(), draft.key());
                if (first != null && delete(draft)) {
                    entries.replaceAll(entry -> entry.draft().equals(Optional.of(draft.key()))
                            ? new Entry(entry.order(), Status.KEPT, first, "")
                            : entry);
                }
            }
        } catch (ErpException failure) {
            fail("The drafts could not be read back.", failure);
        }
    }
}
