package dev.headstart.it.erp;

import static dev.headstart.erp.internal.tryton.TrytonClient.id;
import static dev.headstart.erp.internal.tryton.TrytonClient.is;
import static dev.headstart.erp.internal.tryton.TrytonClient.typed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Options;
import dev.headstart.benchmark.erp.Office;
import dev.headstart.benchmark.erp.TrytonServer;
import dev.headstart.erp.Proposal;
import dev.headstart.erp.Purchasing;
import dev.headstart.erp.Settings;
import dev.headstart.erp.spi.Reply;
import dev.headstart.replenishment.joint.Item;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A company in the real server. Each test has a warehouse and a supplier of its own. */
abstract class TrytonCompany {
    static final LocalDate TODAY = LocalDate.now(ZoneId.systemDefault());
    static TrytonServer server;
    static Office office;
    static long piece;
    static long dozen;
    static long customer;
    static int tests;

    @TempDir
    Path folder;

    String place;
    long warehouse;
    long supplier;

    @BeforeAll
    static void start() throws Exception {
        server = LocalTryton.start();
        office = new Office(server.newDatabase("cases"));
        piece = office.unit("Unit");
        dozen = office.box(12);
        customer = office.party("Customer");
    }

    @AfterAll
    static void stop() {
        if (office != null) {
            office.close();
        }
        if (server != null) {
            server.close();
        }
    }

    @BeforeEach
    void addWarehouse() {
        place = "Store " + ++tests;
        long zone = office.create("stock.location", Map.of("name", "Zone", "code", place, "type", "storage"));
        warehouse = office.create(
                "stock.location",
                Map.of(
                        "name",
                        place,
                        "type",
                        "warehouse",
                        "input_location",
                        zone,
                        "output_location",
                        zone,
                        "storage_location",
                        zone));
        supplier = office.party("<b>Müller & Söhne</b> " + tests);
    }

    Path settings(String members) throws IOException {
        return office.settings(
                folder,
                office.url(),
                "\"orderCost\": 50, \"holdingRate\": 0.2, \"warehouses\": [\"" + place + "\"]"
                        + (members.isEmpty() ? "" : ", " + members));
    }

    Purchasing purchasing(String members) throws IOException {
        return Purchasing.load(Settings.read(settings(members)));
    }

    static Item onlyItem(Purchasing purchasing) {
        Proposal proposal = purchasing.plan(TODAY, Options.defaults());
        assertThat(proposal.unplanned()).isEmpty();
        assertThat(proposal.plans()).hasSize(1);
        return proposal.plans().get(0).problem().items().get(0);
    }

    Map<String, Object> terms(int leadDays) {
        return office.terms(supplier, office.euro, leadDays, Map.of(0, "2"));
    }

    static long product(String code, long stockUnit, long purchaseUnit, Object... terms) {
        office.create("product.template", Office.goods(code, stockUnit, purchaseUnit, List.of(terms)));
        return office.find("product.product", "code", code);
    }

    long order(String kind, long party, Map<String, Object> line) {
        return office.order(kind, party, warehouse, List.of(line));
    }

    long purchase(long product, long unit, double quantity, int inDays) {
        Map<String, Object> line = new HashMap<>(Office.line(product, unit, quantity));
        line.putAll(Map.of("delivery_date_edit", true, "delivery_date_store", typed(TODAY.plusDays(inDays))));
        long order = order("purchase", supplier, line);
        office.call("purchase.purchase.write", List.of(order), Map.of("purchase_date", typed(TODAY)));
        return order;
    }

    void sell(long product, long unit, double quantity, int inDays) {
        long sale = order("sale", customer, Office.line(product, unit, quantity));
        office.confirm("sale", List.of(sale));
        office.date("planned_date", Map.of(TODAY.plusDays(inDays), office.moves("sale.line", lines("sale", sale))));
    }

    static List<Long> lines(String kind, long order) {
        return ids(office.search(kind + ".line", List.of(is(kind, "=", order)), "id"));
    }

    List<Long> drafts() {
        return ids(office.search(
                "purchase.purchase", List.of(is("party", "=", supplier), is("state", "=", "draft")), "id"));
    }

    static List<Long> ids(List<Reply> rows) {
        return rows.stream().map(row -> id(row.get("id"))).toList();
    }
}
