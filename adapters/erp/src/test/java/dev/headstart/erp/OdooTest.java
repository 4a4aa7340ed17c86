package dev.headstart.erp;

import static dev.headstart.erp.OdooDouble.LINE;
import static dev.headstart.erp.OdooDouble.ORDER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.headstart.erp.Loopback.Answer;
import dev.headstart.erp.Loopback.Call;
import dev.headstart.erp.spi.Server;
import dev.headstart.replenishment.joint.Item;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(OdooDouble.Release.class)
class OdooTest extends AdapterContract {
    private static final String TERMS = "product.supplierinfo";
    private final OdooDouble erp;
    private final boolean old;
    private final int piece;
    private final int box;
    private final int acme;
    private final int warehouse;
    private final int receipts;
    private final int stock;
    private final int vendors;
    private final int customers;
    private final int bolt;

    OdooTest(OdooDouble.Release release) {
        erp = new OdooDouble(release);
        server = new Loopback(erp);
        old = release == OdooDouble.Release.OLD;
        piece = referenceUnit("Units");
        box = unit("Box", 12, piece);
        acme = erp.add("res.partner", "name", "Acme");
        warehouse = erp.add("stock.warehouse", "name", "Main");
        receipts = erp.add("stock.picking.type", "warehouse_id", warehouse);
        erp.get("stock.warehouse", warehouse).put("in_type_id", receipts);
        stock = erp.add("stock.location", "usage", "internal", "warehouse_id", warehouse);
        vendors = erp.add("stock.location", "usage", "supplier");
        customers = erp.add("stock.location", "usage", "customer");
        bolt = product("bolt", piece);
        terms(bolt, box, 24);
    }

    private int referenceUnit(String name) {
        int unit = erp.add("uom.uom", "name", name, "factor", 1);
        return old ? change("uom.uom", unit, "category_id", erp.add("uom.category", "name", name)) : unit;
    }

    private int unit(String name, double size, int reference) {
        return old
                ? erp.add(
                        "uom.uom",
                        "name",
                        name,
                        "factor",
                        1 / size,
                        "category_id",
                        erp.get("uom.uom", reference).get("category_id"))
                : erp.add("uom.uom", "name", name, "factor", size, "relative_uom_id", reference);
    }

    private int change(String model, int id, Object... fields) {
        erp.get(model, id).putAll(Records.pairs(fields));
        return id;
    }

    private int product(String code, int unit) {
        return erp.add(
                "product.product",
                "name",
                "A " + code,
                "default_code",
                code,
                "uom_id",
                unit,
                "product_tmpl_id",
                erp.add("product.template", "name", code));
    }

    private void terms(int product, int unit, double price, Object... fields) {
        Object template = erp.get("product.product", product).get("product_tmpl_id");
        change(
                TERMS,
                erp.add(
                        TERMS,
                        "partner_id",
                        acme,
                        "product_tmpl_id",
                        template,
                        erp.release.unitField,
                        unit,
                        "price",
                        price,
                        "delay",
                        7),
                fields);
    }

    private int move(int product, double quantity, int from, int to, int inDays, String state) {
        int move = erp.add(
                "stock.move",
                "product_id",
                product,
                "product_qty",
                quantity,
                "product_uom_qty",
                quantity / 4,
                "location_id",
                from,
                "location_dest_id",
                to,
                "date",
                TODAY.plusDays(inDays) + " 09:30:00",
                "state",
                state);
        return old ? move : change("stock.move", move, "quantity", state.equals("done") ? quantity / 4 : 0);
    }

    @Test
    void readsOpenMovesAndOwnStockInTheProductsUnit() {
        int output = erp.add("stock.location", "usage", "internal", "warehouse_id", warehouse);
        Stream.of("waiting", "confirmed", "partially_available", "assigned")
                .forEach(state -> move(bolt, 100, output, customers, 14, state));
        Stream.of("draft", "cancel").forEach(state -> move(bolt, 900, stock, customers, 14, state));
        move(bolt, 400, stock, output, 14, "confirmed");
        move(bolt, 900, vendors, customers, 14, "confirmed");
        move(bolt, 5, stock, erp.add("stock.location", "usage", "production"), 21, "confirmed");
        move(bolt, 24, vendors, stock, -3, "assigned");
        erp.add("stock.quant", "product_id", bolt, "location_id", stock, "quantity", 30, "reserved_quantity", 30);
        erp.add("stock.quant", "product_id", bolt, "location_id", output, "quantity", 2);
        erp.add("stock.quant", "product_id", bolt, "location_id", customers, "quantity", 900);
        erp.add("stock.warehouse.orderpoint", "product_id", bolt, "warehouse_id", warehouse, "product_min_qty", 8);
        erp.add(
                "stock.warehouse.orderpoint",
                "product_id",
                bolt,
                "warehouse_id",
                warehouse,
                "product_min_qty",
                90,
                "active",
                false);

        Item item = item(settings(), "bolt");

        assertThat(Shop.demand(item)).containsExactly(0, 0, 400, 5);
        assertThat(Shop.supply(item)).containsExactly(tuple(1, 24));
        assertThat(item.initialStock()).isEqualByComparingTo("32");
        assertThat(item.safetyStock().at(0)).isEqualByComparingTo("8");
    }

    @Test
    void forecastsFromDeliveriesNetOfReturns() {
        move(bolt, 50, stock, customers, -28, "done");
        move(bolt, 10, customers, stock, -2, "done");
        move(bolt, 900, stock, customers, -29, "done");
        move(bolt, 900, vendors, stock, -2, "done");

        assertThat(Shop.demand(item(settings().historyDays(28), "bolt"))).containsExactly(10, 10, 10, 10);
    }

    @Test
    void takesValidTermsWithTheirBreaksInTheVendorsUnit() {
        sell(12, 7);
        if (old) {
            terms(bolt, box, 18, "min_qty", 10);
        } else {
            terms(bolt, box, 24, "min_qty", 10, "discount", 25);
        }
        terms(bolt, box, 0);
        terms(bolt, box, 1, "date_end", "2027-01-03");
        terms(bolt, box, 1, "date_start", "2027-01-05");
        terms(bolt, box, 1, "product_id", product("another variant", piece));
        terms(bolt, box, 1, "company_id", erp.add("res.company", "name", "Other"));
        terms(bolt, box, 1, "sequence", 2, "partner_id", erp.add("res.partner", "name", "Second"));
        terms(bolt, box, 1, "sequence", 0, "partner_id", erp.add("res.partner", "name", "Gone", "active", false));

        Item item = item(settings(), "bolt");

        assertThat(item.price()).hasValue(2);
        assertThat(item.priceBreaks())
                .extracting(tier -> tier.quantity().intValueExact(), tier -> tier.price())
                .containsExactly(tuple(120, 1.5));
    }

    @Test
    void convertsUnitsBothWaysAndRefusesUnlikeOnes() {
        int kilogram = referenceUnit("kg");
        int gram = unit("g", 0.001, kilogram);
        Map<String, List<Integer>> units = Map.of(
                "flour",
                List.of(gram, kilogram),
                "saffron",
                List.of(kilogram, gram),
                "egg",
                List.of(box, piece),
                "sand",
                List.of(piece, kilogram));
        units.forEach((code, stockAndPurchase) -> {
            int product = product(code, stockAndPurchase.get(0));
            terms(product, stockAndPurchase.get(1), 1);
            move(product, 2, stock, customers, 7, "confirmed");
        });

        Release release = apply();

        assertThat(erp.records.rows(LINE))
                .extracting(line -> line.get("product_qty") + " "
                        + erp.get("uom.uom", line.get(erp.release.unitField)).get("name"))
                .containsExactly("24 Units", "1 kg", "2000 g");
        assertThat(release.proposal().unplanned())
                .singleElement()
                .satisfies(sand -> assertThat(sand.reason()).contains("cannot convert", "kg", "Units"));
    }

    @Test
    void aDraftThatWasSentOrHasAChangedLineOrANoteIsLeftAlone() {
        sell(12, 7);
        change(ORDER, written(), "state", "sent");
        sell(24, 7);
        erp.records.where(LINE, "order_id", written()).get(0).put("write_uid", OdooDouble.USER + 1);
        sell(36, 7);
        erp.add(LINE, "order_id", written(), "product_qty", 0);
        sell(48, 7);

        assertThat(apply().deleted()).isEmpty();
        assertThat(orders()).containsExactly("sent 1", "draft 2", "draft 3", "draft 0", "draft 4");
    }

    private int written() {
        return Integer.parseInt(apply().entries().get(0).draft().orElseThrow());
    }

    @Override
    String system() {
        return "odoo";
    }

    @Override
    Server login(String secret) {
        Server login = server.server(secret).database("works");
        return old ? login.user("headstart") : login;
    }

    @Override
    String secret() {
        return OdooDouble.KEY;
    }

    @Override
    void sell(int pieces, int inDays) {
        move(bolt, pieces, stock, customers, inDays, "confirmed");
    }

    @Override
    void draftByHand(int boxes) {
        int order = erp.add(ORDER, "partner_id", acme, "picking_type_id", receipts, "create_uid", OdooDouble.USER + 1);
        erp.add(
                LINE,
                "order_id",
                order,
                "product_id",
                bolt,
                "product_qty",
                boxes,
                erp.release.unitField,
                box,
                "date_planned",
                "2027-01-11 08:00:00");
    }

    @Override
    void touch(String key) {
        change(ORDER, Integer.parseInt(key), "write_date", "2027-01-04 09:00:00");
    }

    @Override
    void confirm(String key) {
        int order = change(ORDER, Integer.parseInt(key), "state", "purchase");
        erp.records
                .where(LINE, "order_id", order)
                .forEach(line -> move(
                        bolt, 12 * Records.number(line.get("product_qty")).intValue(), vendors, stock, 7, "assigned"));
    }

    @Override
    List<String> orders() {
        return erp.records.rows(LINE).stream()
                .map(line ->
                        erp.get(ORDER, line.get("order_id"))
                                        .get("state")
                                        .toString()
                                        .replace("purchase", "confirmed") + " " + line.get("product_qty"))
                .toList();
    }

    @Override
    boolean creates(Call call) {
        return call.uri().getPath().endsWith("/create") || call.body().contains("\"create\"");
    }

    @Override
    Answer refusal(String words) {
        return erp.refuse(new Records.Refusal(422, "odoo.exceptions.UserError", words));
    }
}
