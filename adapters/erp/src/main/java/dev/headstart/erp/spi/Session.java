package dev.headstart.erp.spi;

import java.time.LocalDate;
import java.util.List;

/** One company's data in an ERP, used by one thread. Every method reports a failure as an {@link ErpException}. */
public interface Session extends AutoCloseable {
    /**
     * Reads everything but the drafts: the terms that are valid today, and the deliveries from a day on. Read open
     * purchases before the stock, so that goods that arrive meanwhile are not missed and ordered again.
     */
    Books read(LocalDate today, LocalDate historyStart);

    /** All purchase orders that are neither confirmed nor cancelled, whoever made them, oldest first. */
    List<Draft> drafts();

    /**
     * Writes an order as a draft, whole or not at all, and never confirms it.
     *
     * @param mark up to 80 ASCII characters, to be stored with the draft and given back by {@link #drafts}
     * @return the draft's {@link Draft#key}
     */
    String create(PurchaseOrder order, String mark);

    /** Looks at a draft once more and deletes it, unless it is gone, edited or no longer a draft: then says false. */
    boolean delete(Draft draft);

    /** Logs out. */
    @Override
    default void close() {}
}
