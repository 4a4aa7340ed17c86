package dev.headstart.erp.internal.tryton;

import dev.headstart.erp.spi.Connection;
import dev.headstart.erp.spi.Erp;
import dev.headstart.erp.spi.Session;

/** Tryton, over its JSON-RPC. */
public final class Tryton implements Erp {
    /** For the service loader. */
    public Tryton() {}

    @Override
    public String id() {
        return "tryton";
    }

    @Override
    public Session open(Connection connection) {
        return new TrytonSession(new TrytonClient(connection));
    }
}
