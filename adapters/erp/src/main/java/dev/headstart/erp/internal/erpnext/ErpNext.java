package dev.headstart.erp.internal.erpnext;

import dev.headstart.erp.spi.Connection;
import dev.headstart.erp.spi.Erp;
import dev.headstart.erp.spi.Session;

/** ERPNext, over Frappe's REST API. */
public final class ErpNext implements Erp {
    /** For the service loader. */
    public ErpNext() {}

    @Override
    public String id() {
        return "erpnext";
    }

    @Override
    public Session open(Connection connection) {
        return new ErpNextSession(new FrappeClient(connection));
    }
}
