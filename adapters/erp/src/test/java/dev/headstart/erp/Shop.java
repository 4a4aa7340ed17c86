package dev.headstart.erp;

import static org.assertj.core.api.Assertions.tuple;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.erp.spi.Books;
import dev.headstart.erp.spi.Connection;
import dev.headstart.erp.spi.Draft;
import dev.headstart.erp.spi.Erp;
import dev.headstart.erp.spi.Offer;
import dev.headstart.erp.spi.Product;
import dev.headstart.erp.spi.PurchaseOrder;
import dev.headstart.erp.spi.Reference;
import dev.headstart.erp.spi.Server;
import dev.headstart.erp.spi.Session;
import dev.headstart.replenishment.joint.Item;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.assertj.core.groups.Tuple;

/** An ERP in memory, with the warehouses "Main" and "North". */
final class Shop implements Erp, Session {
    static final LocalDate TODAY = LocalDate.of(2027, 1, 4);
    /** No call is made to it. */
    static final Server SERVER = Server.at("https://erp.example.invalid");

    private static final Headstart HEADSTART = Headstart.load();

    final Books books = Books.in("EUR").warehouse(named("Main")).warehouse(named("North"));
    final List<Draft> drafts = new ArrayList<>();
    /** Hears of each call before it takes effect, and of a write once more afterwards. */
    Consumer<String> hook = call -> {};

    private int serial;

    static Reference named(String name) {
        return Reference.of(name, name);
    }

    static Settings.Builder settings() {
        return Settings.builder("shop", SERVER).orderCost(50).holdingRate(0.2).periods(4);
    }

    static Offer offer(String supplier, double stockUnits, double price) {
        return Offer.of(named(supplier), "EUR", named("box"), BigDecimal.valueOf(stockUnits))
                .price(BigDecimal.ZERO, BigDecimal.valueOf(price))
                .leadTimeDays(0);
    }

    Product product(String code, Offer... offers) {
        Product product = Product.of(code, code, "pieces");
        List.of(offers).forEach(product::offer);
        books.product(product);
        return product;
    }

    void add(Books.Kind kind, String product, int inDays, double quantity) {
        books.add(kind, product, "Main", TODAY.plusDays(inDays), BigDecimal.valueOf(quantity));
    }

    Purchasing purchasing(Settings.Builder settings) {
        return Purchasing.of(HEADSTART, this, settings.build());
    }

    Proposal plan(Settings.Builder settings) {
        return purchasing(settings).plan(TODAY, Options.defaults());
    }

    static Item item(Proposal proposal, String id) {
        return proposal.plans().stream()
                .flatMap(plan -> plan.problem().items().stream())
                .filter(item -> item.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError(id + " is not planned: " + proposal.unplanned()));
    }

    /** The demand of the first four periods, which must be whole. */
    static int[] demand(Item item) {
        return IntStream.range(0, 4)
                .map(index -> item.demand().at(index).intValueExact())
                .toArray();
    }

    /** Period and quantity of each receipt. */
    static List<Tuple> supply(Item item) {
        return item.receipts().stream()
                .map(receipt ->
                        tuple(receipt.period().orElseThrow(), receipt.quantity().intValueExact()))
                .toList();
    }

    @Override
    public String id() {
        return "shop";
    }

    @Override
    public Session open(Connection connection) {
        hook.accept("open");
        return this;
    }

    @Override
    public Books read(LocalDate today, LocalDate historyStart) {
        hook.accept("read");
        return books;
    }

    @Override
    public List<Draft> drafts() {
        hook.accept("drafts");
        return List.copyOf(drafts);
    }

    @Override
    public String create(PurchaseOrder order, String mark) {
        hook.accept("create");
        List<Draft.Line> lines = order.lines().stream()
                .map(line -> Draft.Line.of(
                                line.product().key(), order.warehouse().key(), line.quantity(), line.stockUnits())
                        .due(line.due()))
                .toList();
        String key = "D" + ++serial;
        drafts.add(
                Draft.of(key, order.supplier().key(), lines).date(order.date()).mark(mark, false));
        hook.accept("created");
        return key;
    }

    @Override
    public boolean delete(Draft draft) {
        hook.accept("delete");
        boolean deleted = drafts.remove(draft);
        hook.accept("deleted");
        return deleted;
    }
}
