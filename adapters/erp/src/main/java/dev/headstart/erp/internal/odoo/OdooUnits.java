package dev.headstart.erp.internal.odoo;

import static dev.headstart.erp.internal.odoo.OdooClient.key;

import dev.headstart.erp.spi.Reply;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Converts Odoo's units. Where they have categories a factor is units per reference; later releases inverted it. */
final class OdooUnits {
    private static final String RELATIVE = "relative_uom_id";
    private static final String CATEGORY = "category_id";

    private final boolean relative;
    private final Map<String, Reply> units = new HashMap<>();

    OdooUnits(OdooClient client) {
        relative = client.field("uom.uom", RELATIVE).isPresent();
        client.search("uom.uom", List.of(), "factor " + (relative ? RELATIVE : CATEGORY))
                .forEach(unit -> units.put(key(unit.get("id")), unit));
    }

    /** The units of {@code to} in one of {@code from}, both references; 0 if they measure different things. */
    BigDecimal conversion(Reply from, Reply to) {
        Reply source = units.get(key(from));
        Reply target = units.get(key(to));
        if (source == null || target == null || !kind(source).equals(kind(target))) {
            return BigDecimal.ZERO;
        }
        BigDecimal above = (relative ? source : target).get("factor").number();
        BigDecimal below = (relative ? target : source).get("factor").number();
        return below.signum() == 0 ? BigDecimal.ZERO : above.divide(below, MathContext.DECIMAL64);
    }

    private String kind(Reply unit) {
        if (!relative) {
            return key(unit.get(CATEGORY));
        }
        Reply reference = units.get(key(unit.get(RELATIVE)));
        return reference == null ? key(unit.get("id")) : kind(reference);
    }
}
