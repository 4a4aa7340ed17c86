package dev.headstart.erp.internal.odoo;

import dev.headstart.erp.spi.Connection;
import dev.headstart.erp.spi.Erp;
import dev.headstart.erp.spi.Session;

/** Odoo, over JSON-2, or over JSON-RPC where the settings name a user. */
public final class Odoo implements Erp {
    /** For the service loader. */
    public Odoo() {}

    @Override
    public String id() {
        return "odoo";
    }

    @Override
    public Session open(Connection connection) {
        return new OdooSession(new OdooClient(connection));
    }
}
