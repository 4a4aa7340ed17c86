package dev.headstart.it.erp;

import static dev.headstart.erp.internal.tryton.TrytonClient.id;
import static dev.headstart.erp.internal.tryton.TrytonClient.is;
import static dev.headstart.erp.internal.tryton.TrytonClient.typed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.headstart.Options;
import dev.headstart.benchmark.erp.Office;
import dev.headstart.benchmark.erp.Relay;
import dev.headstart.cli.InProcess;
import dev.headstart.erp.Purchasing;
import dev.headstart.erp.Release;
import dev.headstart.erp.Unplanned;
import dev.headstart.erp.spi.ErpException;
import dev.headstart.erp.spi.Reply;
import dev.headstart.replenishment.joint.Item;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;

/** Against the real server, as a user with ordinary rights. */
class TrytonIT extends TrytonCompany {
    @Test
    void readsStockAndOpenLinesInStockUnits() throws IOException {
        long bolt = product("bolt", piece, dozen, office.terms(supplier, office.dollar, 10, Map.of(0, "24", 50, "18")));
        office.book(List.of(
                office.moved(bolt, dozen, 10, "SUP", place, TODAY.minusDays(20)),
                office.moved(bolt, piece, 90, place, "CUS", TODAY.minusDays(14)),
                office.moved(bolt, piece, 10, "CUS", place, TODAY.minusDays(3)),
                office.moved(bolt, piece, 999, "SUP", "STO", TODAY.minusDays(3))));
        office.create(
                "stock.order_point",
                Map.of(
                        "product",
                        bolt,
                        "type",
                        "purchase",
                        "warehouse_location",
                        warehouse,
                        "company",
                        office.company,
                        "min_quantity",
                        7.0,
                        "target_quantity",
                        9.0));
        // 2 dozen confirmed, 3 dozen quoted and 1 cancelled; 5 dozen sold and 9 only offered.
        office.confirm("purchase", List.of(purchase(bolt, dozen, 2, 8)));
        office.call("purchase.purchase.quote", List.of(purchase(bolt, dozen, 3, 15)));
        office.call("purchase.purchase.cancel", List.of(purchase(bolt, dozen, 1, 15)));
        sell(bolt, dozen, 5, 21);
        order("sale", customer, Office.line(bolt, dozen, 9));

        Item item = onlyItem(purchasing(
                "\"historyDays\": 28, \"consumptionDays\": 0, \"periods\": 5, \"exchangeRates\": {\"USD\": 0.5}"));

        assertThat(item.initialStock()).isEqualByComparingTo("40");
        assertThat(item.safetyStock().at(0)).isEqualByComparingTo("7");
        // 80 were sold, net, in the two weeks since the first sale.
        assertThat(IntStream.range(0, 5)
                        .mapToObj(period -> item.demand().at(period).intValueExact()))
                .containsExactly(40, 40, 40, 60, 40);
        assertThat(item.receipts())
                .extracting(
                        receipt -> receipt.period().orElseThrow(),
                        receipt -> receipt.quantity().intValueExact())
                .containsExactly(tuple(2, 24), tuple(3, 36));
        assertThat(item.leadTime()).isEqualTo(2);
        assertThat(item.packSize().orElseThrow()).isEqualByComparingTo("12");
        assertThat(item.price().orElseThrow()).isEqualTo(1.0);
        assertThat(item.priceBreaks())
                .extracting(tier -> tier.quantity().intValueExact(), tier -> tier.price())
                .containsExactly(tuple(600, 0.75));
    }

    @Test
    void countsWhatIsLeftOfAPartDelivery() throws IOException {
        long nut = product("nut", piece, piece, terms(0));
        long order = purchase(nut, piece, 100, 0);
        office.confirm("purchase", List.of(order));
        List<Long> move = office.moves("purchase.line", lines("purchase", order));
        office.call("stock.move.write", move, Map.of("quantity", 30.0));
        office.call("stock.move.do", move);
        office.call("purchase.purchase.process", List.of(order));
        sell(nut, piece, 125, 7);

        Item item = onlyItem(purchasing(""));

        assertThat(item.initialStock()).isEqualByComparingTo("30");
        assertThat(item.receipts())
                .extracting(receipt -> receipt.quantity().intValueExact())
                .containsExactly(70);
        assertThat(item.demand().at(1)).isEqualByComparingTo("125");
    }

    @Test
    void countsConfirmedOrdersThatTrytonsQueueHasNotYetProcessed() throws IOException {
        long rivet = product("rivet", piece, piece, terms(0));
        Map<String, Object> confirmed = Map.of("state", "confirmed");
        office.call("purchase.purchase.write", List.of(purchase(rivet, dozen, 2, 0)), confirmed);
        long sale = order("sale", customer, Office.line(rivet, dozen, 3));
        office.call("sale.sale.write", List.of(sale), Map.of("sale_date", typed(TODAY)), List.of(sale), confirmed);

        assertThat(purchasing("").plan(TODAY, Options.defaults()).dueOrders())
                .flatMap(order -> order.lines())
                .extracting(line -> line.quantity().intValueExact())
                .containsExactly(12);
    }

    @Test
    void convertsWeightsBothWaysAndWritesADraftThatCanBeConfirmed() throws IOException {
        long gram = office.unit("Gram");
        long kilogram = office.unit("Kilogram");
        sell(product("flour", gram, kilogram, terms(0)), kilogram, 2.5, 0);
        sell(product("saffron", kilogram, gram, terms(0)), gram, 250, 0);
        sell(product("egg", dozen, piece, terms(0)), dozen, 1, 0);

        Release release = purchasing("").apply(TODAY, Options.defaults());

        assertThat(release.failures()).isEmpty();
        assertThat(office.search(
                        "purchase.line",
                        List.of(is("purchase.party", "=", supplier)),
                        "product.code",
                        "quantity",
                        "unit",
                        "purchase.state"))
                .extracting(
                        row -> row.get("product.").get("code").text(),
                        row -> id(row.get("quantity")),
                        row -> id(row.get("unit")),
                        row -> row.get("purchase.").get("state").text())
                .containsExactlyInAnyOrder(
                        tuple("flour", 3L, kilogram, "draft"),
                        tuple("saffron", 250L, gram, "draft"),
                        tuple("egg", 12L, piece, "draft"));
        office.confirm("purchase", drafts());
        assertThat(purchasing("").plan(TODAY, Options.defaults()).plans()).isEmpty();
    }

    @Test
    void writesInTheSuppliersCurrencyThoughTrytonHasNoRateForIt() throws IOException {
        sell(product("valve", piece, piece, office.terms(supplier, office.dollar, 0, Map.of(0, "3.25"))), piece, 2, 0);

        assertThat(purchasing("\"exchangeRates\": {\"USD\": 0.5}")
                        .apply(TODAY, Options.defaults())
                        .failures())
                .isEmpty();

        Reply draft = office.search(
                        "purchase.purchase", List.of(is("party", "=", supplier)), "currency", "untaxed_amount")
                .get(0);
        assertThat(id(draft.get("currency"))).isEqualTo(office.dollar);
        assertThat(draft.get("untaxed_amount").get("decimal").number()).isEqualByComparingTo("6.5");
    }

    @Test
    void putsTheProductsTaxesOnTheDraft() throws IOException {
        long type = office.create(
                "account.account.type", Map.of("name", "Taxes", "statement", "balance", "company", office.company));
        long account = office.create("account.account", Map.of("name", "VAT", "type", type, "company", office.company));
        long tax = office.create(
                "account.tax",
                Map.of(
                        "name",
                        "VAT",
                        "description",
                        "VAT",
                        "type",
                        "percentage",
                        "rate",
                        Office.price("0.2"),
                        "company",
                        office.company,
                        "invoice_account",
                        account,
                        "credit_note_account",
                        account));
        long category = office.create(
                "product.category",
                Map.of("name", "Taxed", "accounting", true, "supplier_taxes", Office.add(List.of(tax))));
        Map<String, Object> hinge = Office.goods("hinge", piece, piece, List.of(terms(0)));
        hinge.put("account_category", category);
        office.create("product.template", hinge);
        sell(office.find("product.product", "code", "hinge"), piece, 5, 0);

        long draft = applyAndExpect(purchasing(""), Release.Status.CREATED, 5);

        assertThat(office.search("purchase.purchase", List.of(is("id", "=", draft)), "total_amount")
                        .get(0)
                        .get("total_amount")
                        .get("decimal")
                        .number())
                .isEqualByComparingTo("12");
    }

    @Test
    void replacesOnlyItsOwnUntouchedDrafts() throws IOException {
        long pin = product("pin", piece, piece, terms(0));
        sell(pin, piece, 100, 0);
        long buyers = purchase(pin, piece, 10, 0);
        Purchasing purchasing = purchasing("");
        long first = applyAndExpect(purchasing, Release.Status.CREATED, 90);
        assertThat(applyAndExpect(purchasing, Release.Status.KEPT, 90)).isEqualTo(first);

        sell(pin, piece, 5, 0);
        long second = applyAndExpect(purchasing, Release.Status.CREATED, 95);
        assertThat(drafts()).containsExactly(buyers, second);

        // Only a line's price changes, which is not part of what the mark describes.
        office.call("purchase.line.write", lines("purchase", second), Map.of("unit_price", Office.price("1.5")));
        sell(pin, piece, 7, 0);
        long third = applyAndExpect(purchasing, Release.Status.CREATED, 7);
        long copy = id(
                office.call("purchase.purchase.copy", List.of(third), Map.of()).get(0));
        Release last = purchasing.apply(TODAY, Options.defaults());

        assertThat(last.deleted()).containsExactly(Long.toString(third));
        assertThat(drafts()).containsExactly(buyers, second, copy);
    }

    @Test
    void keepsADraftThatIsSavedBetweenTheLastLookAndTheDeletion() throws IOException {
        long cap = product("cap", piece, piece, terms(0));
        sell(cap, piece, 10, 0);
        long draft = applyAndExpect(purchasing(""), Release.Status.CREATED, 10);
        sell(cap, piece, 5, 0);
        try (Relay relay = new Relay(office.url(), call -> {
            if (call.contains("purchase.purchase.search_read")
                    && call.contains("[\"id\",\"=\"," + draft + "]")
                    && call.contains("[\"id\",\">\",0]")) {
                office.call("purchase.purchase.write", List.of(draft), Map.of("comment", "Ring first."));
            }
            return true;
        })) {
            Path settings = settings("");
            Files.writeString(settings, Files.readString(settings).replace(office.url(), relay.url()));

            assertThat(run(5, "erp", "apply", settings.toString())).contains("could not be deleted", "held back");
        }
        assertThat(drafts()).containsExactly(draft);
    }

    @Test
    void listsWhatItCannotPlan() throws IOException {
        sell(product("orphan", piece, piece), piece, 1, 0);
        sell(product("import", piece, piece, office.terms(supplier, office.dollar, 0, Map.of(0, "1"))), piece, 2, 0);
        long old = product("old", piece, piece, terms(0));
        sell(old, piece, 3, 0);
        office.call("product.product.write", List.of(old), Map.of("active", false));

        assertThat(purchasing("").plan(TODAY, Options.defaults()).unplanned())
                .extracting(Unplanned::item, item -> item.reason().substring(0, 15))
                .containsExactly(
                        tuple("import", "Its price is in"),
                        tuple("old", "It is archived."),
                        tuple("orphan", "It has no suppl"));
    }

    @Test
    void readsPastTheFirstPage() throws IOException {
        long tack = product("tack", piece, piece, terms(0));
        office.createAll(
                "stock.move",
                Stream.generate(() -> office.moved(tack, piece, 1, place, "CUS", TODAY))
                        .limit(1001)
                        .toList());

        assertThat(onlyItem(purchasing("")).demand().at(0)).isEqualByComparingTo("1001");
    }

    @Test
    void givesTrytonsOwnWords() throws IOException {
        sell(product("clip", piece, piece, terms(0)), piece, 1, 0);

        Release release =
                purchasing("\"items\": {\"clip\": {\"multiple\": 1.5}}").apply(TODAY, Options.defaults());

        assertThat(release.count(Release.Status.NOT_WRITTEN)).isEqualTo(1);
        assertThat(release.failures()).singleElement().asString().contains("digits", "\"Quantity\"");
        assertThat(drafts()).isEmpty();
        long move =
                office.create("stock.move", office.moved(product("cog", piece, piece), piece, 1, "SUP", place, TODAY));
        assertThatThrownBy(() -> office.call("stock.move.do", List.of(move)))
                .isInstanceOf(ErpException.class)
                .hasMessageContaining("origin")
                .hasMessageNotContaining(".done");
    }

    @Test
    void theCommandPlansAppliesAndKeepsThePasswordToItself() throws IOException {
        long washer = product("=washer", piece, dozen, terms(7));
        sell(washer, piece, 30, 7);
        sell(washer, piece, 30, 14);
        sell(product("stray", piece, piece), piece, 4, 0);
        String settings = settings("").toString();
        Path orders = folder.resolve("orders.csv");
        Path report = folder.resolve("orders.html");

        String summary = run(0, "erp", "plan", settings, "--output", orders.toString(), "--report", report.toString());
        assertThat(summary)
                .contains(
                        "1 to buy",
                        "1 order due now",
                        "5 Box of 12 at 2",
                        "over lot-for-lot",
                        "Gap",
                        "stray at " + place + ": It has no supplier",
                        "Nothing was written");
        assertThat(drafts()).isEmpty();
        assertThat(Files.readString(orders)).contains("washer").doesNotContain(",=washer");
        assertThat(Files.readString(report))
                .contains("&lt;b&gt;Müller", "stray", "Planning each item alone", "Orders due now", "5 Box of 12")
                .doesNotContain("<b>Müller", office.password);

        JsonObject applied = Json.createReader(new StringReader(run(0, "erp", "apply", settings, "--json")))
                .readObject();
        assertThat(applied.getValue("/plans/0/orders/0").asJsonObject())
                .containsEntry("status", Json.createValue("created"))
                .containsEntry("draft", Json.createValue(drafts().get(0).toString()));
        Path workbook = folder.resolve("orders.xlsx");
        assertThat(run(0, "erp", "apply", settings, "--output", workbook.toString()))
                .contains("0 created, 1 kept, 0 deleted");
        try (ReadableWorkbook saved = new ReadableWorkbook(workbook.toFile())) {
            assertThat(saved.getSheets().map(Sheet::getName))
                    .containsExactly("orders", "unplanned", "shortages", "notes");
            assertThat(saved.getFirstSheet().read().get(1).getCellText(3)).isEqualTo("=washer");
        }

        office.confirm("purchase", drafts());
        assertThat(run(0, "erp", "plan", settings, "--report", report.toString(), "--json"))
                .contains("stray")
                .doesNotContain("\"orders\"");

        Files.writeString(folder.resolve("secret"), "not-the-password");
        assertThat(run(5, "erp", "apply", settings, "--stack-trace"))
                .contains("401", "Check the user and the password")
                .doesNotContain("not-the-password");
        Files.delete(folder.resolve("secret"));
        assertThat(run(2, "erp", "plan", settings)).contains("secretFile", "does not exist");
    }

    @Test
    void theCommandSumsAnItemsShortagesInOneLine() throws IOException {
        long rivet = product("late rivet", piece, piece, terms(14));
        sell(rivet, piece, 4, 0);
        sell(rivet, piece, 5, 7);
        assertThat(run(0, "erp", "plan", settings("").toString()))
                .containsOnlyOnce("late rivet at ")
                .contains("late rivet at " + place + ": 9 short from " + TODAY);
    }

    private static String run(int status, String... arguments) {
        StringWriter text = new StringWriter();
        assertThat(InProcess.run(text, arguments)).as("%s", text).isEqualTo(status);
        assertThat(text.toString()).doesNotContain(office.password);
        return text.toString();
    }

    private long applyAndExpect(Purchasing purchasing, Release.Status status, int quantity) {
        Release release = purchasing.apply(TODAY, Options.defaults());
        assertThat(release.failures()).isEmpty();
        assertThat(release.entries())
                .extracting(
                        Release.Entry::status,
                        entry -> entry.order().lines().get(0).quantity().intValueExact())
                .containsExactly(tuple(status, quantity));
        return Long.parseLong(release.entries().get(0).draft().orElseThrow());
    }
}
