package dev.headstart.erp.spi;

/**
 * One kind of ERP, found through {@link java.util.ServiceLoader}. An adapter only translates: forecasts, packs, prices
 * and the choice of drafts to replace are made for it. It keeps its state in the session.
 */
public interface Erp {
    /** The word that settings give as their {@code system}. */
    String id();

    /** Logs in. The caller closes the session, and then the connection. */
    Session open(Connection connection);
}
