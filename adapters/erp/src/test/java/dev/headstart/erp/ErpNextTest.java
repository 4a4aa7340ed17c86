package dev.headstart.erp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.headstart.Options;
import dev.headstart.erp.Loopback.Answer;
import dev.headstart.erp.Loopback.Call;
import dev.headstart.erp.spi.PurchaseOrder;
import dev.headstart.erp.spi.Server;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.replenishment.joint.Item;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ErpNextTest extends AdapterContract {
    private static final String ORDER = "Purchase Order";
    private static final String LINE = "Purchase Order Item";
    private final ErpNextDouble erp = new ErpNextDouble();

    ErpNextTest() {
        server = new Loopback(erp);
        erp.add("Warehouse", "name", "Main");
        erp.add("Warehouse", "name", "All", "is_group", 1);
        erp.add("Supplier", "name", "SUP/1", "supplier_name", "Acme");
        stockItem("bolt", "purchase_uom", "Box");
        erp.child("UOM Conversion Detail", "Item", "bolt", "uom", "Box", "conversion_factor", 12);
        erp.add("Item Price", "item_code", "bolt", "uom", "Box", "price_list_rate", 24);
    }

    private void stockItem(String code, Object... fields) {
        erp.add("Item", "name", code, "lead_time_days", 7, "valuation_rate", 1);
        erp.get("Item", code).putAll(Records.pairs(fields));
        erp.child("Item Default", "Item", code, "default_supplier", "SUP/1", "default_warehouse", "Main");
    }

    private String sale(String item, int quantity, int inDays, Object... fields) {
        String line = erp.child(
                "Sales Order Item",
                "Sales Order",
                erp.add("Sales Order"),
                "item_code",
                item,
                "warehouse",
                "Main",
                "qty",
                quantity,
                "stock_qty",
                quantity,
                "delivery_date",
                TODAY.plusDays(inDays).toString());
        erp.get("Sales Order Item", line).putAll(Records.pairs(fields));
        return line;
    }

    private Map<String, Object> orderOf(String salesLine) {
        return erp.get("Sales Order", erp.get("Sales Order Item", salesLine).get("parent"));
    }

    private void purchase(int docstatus, String status, int boxes, Object... fields) {
        String order = erp.add(
                ORDER,
                "supplier",
                "SUP/1",
                "docstatus",
                docstatus,
                "status",
                status,
                "owner",
                "buyer",
                "creation",
                "2027-01-01",
                "modified",
                "2027-01-01");
        String line = erp.child(
                LINE,
                ORDER,
                order,
                "item_code",
                "bolt",
                "warehouse",
                "Main",
                "qty",
                boxes,
                "conversion_factor",
                12,
                "schedule_date",
                "2027-01-11");
        erp.get(LINE, line).putAll(Records.pairs(fields));
    }

    private void ledger(int quantity, Object... fields) {
        String name = erp.add(
                "Stock Ledger Entry",
                "item_code",
                "bolt",
                "warehouse",
                "Main",
                "posting_date",
                "2026-12-07",
                "actual_qty",
                quantity);
        erp.get("Stock Ledger Entry", name).putAll(Records.pairs(fields));
    }

    @Test
    void openDemandIsTheUndeliveredShareInStockUnits() {
        sale("bolt", 5, 7, "stock_qty", 60, "delivered_qty", 2);
        sale("bolt", 5, 7, "delivered_qty", 6);
        sale("bolt", 900, 7, "delivered_by_supplier", 1);
        Stream.of("On Hold", "Closed")
                .forEach(status -> orderOf(sale("bolt", 900, 7)).put("status", status));
        Stream.of(0, 2).forEach(state -> orderOf(sale("bolt", 900, 7)).put("docstatus", state));
        orderOf(sale("bolt", 900, 7)).put("company", "Other");
        String bundle = sale("kit", 4, 14, "delivered_qty", 1);
        erp.child(
                "Packed Item",
                "Sales Order",
                (String) orderOf(bundle).get("name"),
                "item_code",
                "bolt",
                "warehouse",
                "Main",
                "qty",
                40,
                "parent_detail_docname",
                bundle);

        assertThat(Shop.demand(item(settings(), "bolt"))).containsExactly(0, 36, 30, 0);
    }

    @Test
    void openSupplyIsWhatIsNotReceivedAndStockIsNotTheProjection() {
        sell(500, 21);
        erp.add(
                "Bin",
                "item_code",
                "bolt",
                "warehouse",
                "Main",
                "actual_qty",
                9,
                "projected_qty",
                -400,
                "reserved_qty_for_production",
                2);
        erp.add("Bin", "item_code", "bolt", "warehouse", "Another company's", "actual_qty", 900);
        purchase(1, "To Receive", 5, "received_qty", 2);
        purchase(1, "On Hold", 1, "expected_delivery_date", "2027-01-18");
        purchase(1, "To Receive", 1, "received_qty", 2);
        purchase(1, "To Receive", 90, "delivered_by_supplier", 1);
        Stream.of("Closed", "Delivered").forEach(status -> purchase(1, status, 90));
        purchase(2, "Cancelled", 90);

        Item bolt = item(settings(), "bolt");

        assertThat(bolt.initialStock()).isEqualByComparingTo("9");
        assertThat(Shop.supply(bolt)).containsExactly(tuple(2, 36), tuple(3, 12));
        assertThat(Shop.demand(bolt)).containsExactly(2, 0, 0, 500);
    }

    @Test
    void forecastsFromDeliveriesNetOfReturns() {
        ledger(-50);
        ledger(10);
        ledger(-900, "is_cancelled", 1);
        ledger(-900, "voucher_type", "Stock Entry");
        ledger(-900, "posting_date", "2026-12-06");

        assertThat(Shop.demand(item(settings().historyDays(28), "bolt"))).containsExactly(10, 10, 10, 10);
    }

    @Test
    void takesTheSuppliersValidBuyingPriceInItsUnitAndCurrency() {
        sell(12, 7);
        erp.add(
                "Item Price",
                "item_code",
                "bolt",
                "supplier",
                "SUP/1",
                "uom",
                "Nos",
                "price_list_rate",
                3,
                "currency",
                "USD");
        for (Map<String, ?> other : List.of(
                Map.of("buying", 0),
                Map.of("valid_upto", "2027-01-03"),
                Map.of("valid_from", "2027-01-05"),
                Map.of("supplier", "SUP/2"))) {
            String name = erp.add(
                    "Item Price", "item_code", "bolt", "supplier", "SUP/1", "uom", "Box", "price_list_rate", 99);
            erp.get("Item Price", name).putAll(other);
        }

        Purchasing.load(settings().exchangeRate("USD", 0.5).build()).apply(TODAY, Options.defaults());

        assertThat(erp.records.rows(ORDER).get(0))
                .extracting("currency", "conversion_rate", "transaction_date", "schedule_date")
                .hasToString("[USD, 0.5, 2027-01-04, 2027-01-11]");
        assertThat(erp.records.rows(LINE).get(0))
                .extracting("qty", "uom", "conversion_factor", "rate")
                .hasToString("[1, Box, 12, 36]");
    }

    @Test
    void takesNoPriceFromAnotherSuppliersList() {
        stockItem("nut");
        sale("nut", 1, 7);
        erp.add("Supplier", "name", "SUP/2", "default_price_list", "Theirs");
        erp.add("Supplier", "name", "SUP/3", "default_price_list", "Standard Buying");
        erp.add("Item Price", "item_code", "nut", "price_list", "Theirs", "price_list_rate", 99);
        assertThat(item(settings(), "nut").price()).hasValue(1);

        erp.add("Item Price", "item_code", "nut", "price_list", "Air", "price_list_rate", 7);
        erp.add("Item Price", "item_code", "nut", "price_list_rate", 3);
        assertThat(item(settings(), "nut").price()).hasValue(3);
        erp.get("Buying Settings", "Buying Settings").put("buying_price_list", "Air");
        assertThat(item(settings(), "nut").price()).hasValue(7);

        server.handler = call -> call.uri().getPath().endsWith("Settings")
                ? ErpNextDouble.refuse(new Records.Refusal(403, "PermissionError", "Not permitted"))
                : erp.apply(call);
        assertThat(item(settings(), "nut").price()).hasValue(3);
    }

    @Test
    void whatAWorkOrderMakesIsNotBoughtAsWell() {
        sell(24, 7);
        erp.add("Bin", "item_code", "bolt", "warehouse", "Main", "planned_qty", 12);
        apply();
        assertThat(orders()).containsExactly("draft 1");
    }

    @Test
    void aNewItemGoesToItsDefaultWarehouseAndAGroupLosesNoSafetyStock() {
        erp.add("Warehouse", "name", "Goods In Transit");
        Forecast forecast =
                Forecast.builder().add("bolt", TODAY, Period.ofWeeks(4), 40).build();
        assertThat(plan(settings().forecast(forecast)).plans())
                .extracting(plan -> plan.warehouse().name())
                .containsExactly("Main");

        erp.get("Item", "bolt").put("safety_stock", 5);
        erp.records.rows("Item Default").get(0).put("default_warehouse", "All");
        assertThat(item(settings(), "bolt").safetyStock().at(0)).isEqualByComparingTo("5");
    }

    @Test
    void aSecretThatWasSavedWithABlankIsHiddenWithoutIt() {
        Settings padded = Settings.builder("erpnext", login("key:mistaken "))
                .orderCost(1)
                .holdingRate(0.2)
                .build();
        assertThatThrownBy(() -> Purchasing.load(padded).plan(TODAY, Options.defaults()))
                .hasMessageContaining("Not allowed")
                .hasMessageNotContaining("mistaken");
    }

    @Test
    void withoutItsOwnNameItCouldNotTellItsDrafts() {
        server.handler = call -> call.uri().getPath().endsWith("user") ? Answer.text(200, "{}") : erp.apply(call);
        assertThatThrownBy(this::apply).hasMessageContaining("no user");
    }

    @Test
    void obeysTheLeastOrderThePackingUnitAndWholeStockUnits() {
        erp.get("Item", "bolt").put("min_order_qty", 100);
        stockItem("nut");
        erp.add("Item Price", "item_code", "nut", "uom", "Nos", "price_list_rate", 1, "packing_unit", 25);
        stockItem("loaf", "purchase_uom", "Kg");
        erp.child("UOM Conversion Detail", "Item", "loaf", "uom", "Kg", "conversion_factor", 2.5);
        Stream.of("bolt", "nut", "loaf").forEach(item -> sale(item, 1, 7));

        assertThat(apply().failures()).isEmpty();

        assertThat(erp.records.rows(LINE))
                .extracting(line -> line.get("item_code") + " " + line.get("qty"))
                .containsExactlyInAnyOrder("bolt 9", "nut 25", "loaf 2");
    }

    @Test
    void findsASupplierThatOnlyAPriceNames() {
        erp.add("Item", "name", "pin", "lead_time_days", 7, "safety_stock", 5);
        erp.add("Item Price", "item_code", "pin", "supplier", "SUP/1", "price_list_rate", 2);

        assertThat(item(settings(), "pin").safetyStock().at(0)).isEqualByComparingTo("5");
    }

    @Test
    void listsWhatItCannotPlan() {
        stockItem("a", "disabled", 1);
        stockItem("b", "end_of_life", "2027-01-04");
        stockItem("c", "is_purchase_item", 0);
        stockItem("d", "purchase_uom", "Kg");
        stockItem("e", "lead_time_days", 0);
        Stream.of("a", "b", "c", "d", "e").forEach(item -> sale(item, 1, 7));
        sale("bolt", 3, 7, "warehouse", "All");

        assertThat(plan(settings()).unplanned())
                .extracting(item -> item.item() + ": " + item.reason().substring(0, 21))
                .containsExactly(
                        "a: It is disabled. It la",
                        "b: It reached its end of",
                        "bolt: It has open sales of ",
                        "c: It is not a purchase ",
                        "d: The ERP cannot conver",
                        "e: It has no lead time. ");
    }

    @Test
    void warnsOfALotThatOutlastsItsShelfLife() {
        stockItem("cream", "shelf_life_in_days", 13);
        stockItem("cheese", "shelf_life_in_days", 14);
        Stream.of("cream", "cheese").forEach(item -> List.of(7, 21).forEach(days -> sale(item, 1, days)));

        assertThat(plan(settings()).notes())
                .filteredOn(note -> note.contains("shelf life"))
                .singleElement()
                .asString()
                .contains("cream");
    }

    @Test
    void asksWhichOfSeveralCompaniesIsMeant() {
        erp.add("Company", "name", "Other", "default_currency", "USD");

        assertThatThrownBy(() -> plan(settings()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("Other", "Works");
        assertThat(plan(Settings.builder("erpnext", login(secret()).company("Works"))
                                .orderCost(1)
                                .holdingRate(0.2))
                        .currency())
                .isEqualTo("EUR");
    }

    @Test
    void runsTheManualsExample() {
        sell(12, 7);
        String url = server.url();
        String token = secret();
        LocalDate today = TODAY;

        Server login = Server.at(url).secret(() -> token);
        Settings settings = Settings.builder("erpnext", login)
                .orderCost(80)
                .holdingRate(0.25)
                .build();
        Purchasing purchasing = Purchasing.load(settings);

        Proposal proposal = purchasing.plan(today, Options.defaults());
        List<PurchaseOrder> due = proposal.dueOrders();
        Release release = purchasing.apply(today, Options.defaults());

        assertThat(release.entries())
                .extracting(Release.Entry::order)
                .hasSize(1)
                .isEqualTo(due);
    }

    @Override
    String system() {
        return "erpnext";
    }

    @Override
    Server login(String secret) {
        return server.server(secret);
    }

    @Override
    String secret() {
        return ErpNextDouble.TOKEN;
    }

    @Override
    void sell(int pieces, int inDays) {
        sale("bolt", pieces, inDays);
    }

    @Override
    void draftByHand(int boxes) {
        purchase(0, "Draft", boxes);
    }

    @Override
    void touch(String key) {
        erp.get(ORDER, key).put("modified", "2027-01-04 09:00:00");
    }

    @Override
    void confirm(String key) {
        erp.get(ORDER, key).putAll(Map.of("docstatus", 1, "status", "To Receive and Bill"));
    }

    @Override
    List<String> orders() {
        return erp.records.rows(LINE).stream()
                .map(line -> (Records.compare(erp.get(ORDER, line.get("parent")).get("docstatus"), 0) == 0
                                ? "draft "
                                : "confirmed ")
                        + line.get("qty"))
                .toList();
    }

    @Override
    boolean creates(Call call) {
        return call.method().equals("POST");
    }

    @Override
    Answer refusal(String words) {
        return ErpNextDouble.refuse(new Records.Refusal(417, "ValidationError", "<b>" + words + "</b>"));
    }
}
