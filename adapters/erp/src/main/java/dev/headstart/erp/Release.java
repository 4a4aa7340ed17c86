package dev.headstart.erp;

import dev.headstart.erp.spi.PurchaseOrder;
import java.util.List;
import java.util.Optional;

/** What {@link Purchasing#apply} did in the ERP. */
public final class Release {
    /** What became of an order that is due. */
    public enum Status {
        /** It was written as a new draft. */
        CREATED,
        /** An untouched draft already says the same. */
        KEPT,
        /** It was not written, for the reason given. */
        NOT_WRITTEN,
        /** The ERP failed while it was being written. The next run finds out. */
        UNKNOWN
    }

    /** An order that is due, and what became of it. */
    public static final class Entry {
        private final PurchaseOrder order;
        private final Status status;
        private final String draft;
        private final String reason;

        Entry(PurchaseOrder order, Status status, String draft, String reason) {
            this.order = order;
            this.status = status;
            this.draft = draft;
            this.reason = reason;
        }

        /** The order. */
        public PurchaseOrder order() {
            return order;
        }

        /** What became of it. */
        public Status status() {
            return status;
        }

        /** The draft's key in the ERP; empty unless it was created or kept. */
        public Optional<String> draft() {
            return draft.isEmpty() ? Optional.empty() : Optional.of(draft);
        }

        /** Why it is not known to be a draft; otherwise empty. */
        public Optional<String> reason() {
            return reason.isEmpty() ? Optional.empty() : Optional.of(reason);
        }
    }

    private final Proposal proposal;
    private final List<Entry> entries;
    private final List<String> deleted;
    private final List<String> failures;

    Release(Proposal proposal, List<Entry> entries, List<String> deleted, List<String> failures) {
        this.proposal = proposal;
        this.entries = List.copyOf(entries);
        this.deleted = List.copyOf(deleted);
        this.failures = List.copyOf(failures);
    }

    /** The plan whose orders were written. */
    public Proposal proposal() {
        return proposal;
    }

    /** One entry for each order that is due. */
    public List<Entry> entries() {
        return entries;
    }

    /** The number of orders with this status. */
    public int count(Status status) {
        return (int) entries.stream().filter(entry -> entry.status() == status).count();
    }

    /** The keys of Headstart's earlier drafts that were deleted. */
    public List<String> deleted() {
        return deleted;
    }

    /** What went wrong, in sentences, with the ERP's own words. If there is none, every due order is a draft. */
    public List<String> failures() {
        return failures;
    }
}
