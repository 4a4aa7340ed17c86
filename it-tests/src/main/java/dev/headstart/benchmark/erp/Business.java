package dev.headstart.benchmark.erp;

import static dev.headstart.erp.internal.tryton.TrytonClient.id;
import static dev.headstart.erp.internal.tryton.TrytonClient.is;
import static dev.headstart.erp.internal.tryton.TrytonClient.typed;

import dev.headstart.erp.internal.tryton.TrytonClient;
import dev.headstart.erp.spi.Reply;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A generated wholesaler in Tryton, whose customers buy and whose suppliers deliver, week by week. */
final class Business {
    /** A purchase line as Tryton has it. */
    record Line(long id, long order, Article article, long pieces, LocalDate due) {}

    private record Shipment(Article article, long move, long pieces, LocalDate due) {}

    final Map<Long, Article> articles = new LinkedHashMap<>();
    private final Office office;
    private final Random random = new Random(1);
    private final List<Long> suppliers;
    private final long piece;
    private final long customer;
    private final List<Shipment> inbound = new ArrayList<>();
    private final Map<Article, Shipment> promised = new HashMap<>();

    Business(Office office, int items, int supplierCount, LocalDate start) {
        this.office = office;
        piece = office.unit("Unit");
        customer = office.party("Customer");
        suppliers = IntStream.range(0, supplierCount)
                .mapToObj(number -> office.party("Supplier " + (number + 1)))
                .toList();
        Map<Integer, Long> boxes = new HashMap<>();
        IntStream.of(Article.BOXES).forEach(size -> boxes.put(size, size == 1 ? piece : office.box(size)));
        List<Article> range = IntStream.range(0, items)
                .mapToObj(number -> new Article(number, supplierCount, random))
                .toList();
        office.createAll(
                "product.template",
                range.stream()
                        .map(article -> Office.goods(
                                article.code, piece, boxes.getOrDefault(article.box, piece), List.of(terms(article))))
                        .toList());
        Map<String, Long> ids = office.search("product.product", List.of(), "code").stream()
                .collect(Collectors.toMap(row -> row.get("code").text(), row -> id(row.get("id"))));
        List<Map<String, Object>> moves = new ArrayList<>();
        for (Article article : range) {
            article.product = ids.getOrDefault(article.code, 0L);
            articles.put(article.product, article);
            long bought = article.stock;
            for (int week = Article.HISTORY_WEEKS; week > 0; week--) {
                int pieces = article.sell(random);
                bought += pieces;
                moves.add(office.moved(article.product, piece, pieces, "STO", "CUS", start.minusWeeks(week)));
            }
            moves.add(office.moved(
                    article.product,
                    piece,
                    (double) bought,
                    "SUP",
                    "STO",
                    start.minusWeeks(Article.HISTORY_WEEKS + 1)));
        }
        office.book(moves);
    }

    /** Every fourth supplier charges in dollars, and every third article has a price break. */
    private Map<String, Object> terms(Article article) {
        Map<Integer, String> prices = new HashMap<>();
        prices.put(0, String.format(Locale.ROOT, "%.2f", article.price * article.box));
        if (article.rate % 3 == 0) {
            prices.put(
                    1 + 6 * article.rate / article.box,
                    String.format(Locale.ROOT, "%.2f", 0.98 * article.price * article.box));
        }
        long currency = article.supplier % 4 == 3 ? office.dollar : office.euro;
        return office.terms(suppliers.get(article.supplier), currency, article.leadDays, prices);
    }

    /** A buyer's own draft for ten weeks of the article that runs out first. */
    long buyByHand(LocalDate due) {
        Article article = articles.values().stream()
                .min(Comparator.comparingLong(each -> each.stock / each.rate - each.leadWeeks()))
                .orElseThrow();
        Map<String, Object> line = Office.line(article.product, piece, 10 * article.rate);
        line.putAll(Map.of("delivery_date_edit", true, "delivery_date_store", typed(due)));
        article.coming += 10L * article.rate;
        return office.order("purchase", suppliers.get(article.supplier), office.location("WH"), List.of(line));
    }

    /** The lines of all drafts. */
    List<Line> draftLines() {
        return office
                .search(
                        "purchase.line",
                        List.of(is("purchase.state", "=", "draft")),
                        "purchase",
                        "product",
                        "quantity",
                        "unit.factor",
                        "delivery_date_store")
                .stream()
                .map(row -> new Line(
                        id(row.get("id")),
                        id(row.get("purchase")),
                        Objects.requireNonNull(articles.get(id(row.get("product")))),
                        row.get("quantity")
                                .number()
                                .multiply(row.get("unit.").get("factor").number())
                                .longValueExact(),
                        Objects.requireNonNull(TrytonClient.date(row.get("delivery_date_store")))))
                .toList();
    }

    /** Confirms the orders of these lines, and dates their moves: Tryton leaves out a date that is in its past. */
    void confirm(List<Line> lines) {
        if (lines.isEmpty()) {
            return;
        }
        office.confirm("purchase", lines.stream().map(Line::order).distinct().toList());
        Map<Long, Line> byId = lines.stream().collect(Collectors.toMap(Line::id, line -> line));
        List<Shipment> added = new ArrayList<>();
        for (Reply row : office.search("purchase.line", List.of(is("id", "in", List.copyOf(byId.keySet()))), "moves")) {
            Line line = Objects.requireNonNull(byId.get(id(row.get("id"))));
            added.add(new Shipment(line.article(), id(row.get("moves").get(0)), line.pieces(), line.due()));
        }
        office.date("planned_date", byDay(added));
        inbound.addAll(added);
    }

    private static Map<LocalDate, List<Long>> byDay(List<Shipment> shipments) {
        return shipments.stream()
                .collect(Collectors.groupingBy(Shipment::due, Collectors.mapping(Shipment::move, Collectors.toList())));
    }

    /** Receives and sells for the week from a day on, and takes sales orders for the next. */
    void passWeek(LocalDate day) {
        List<Shipment> done = new ArrayList<>(inbound.stream()
                .filter(coming -> coming.due().isBefore(day.plusWeeks(1)))
                .toList());
        inbound.removeAll(done);
        for (Shipment arrived : done) {
            arrived.article().stock += arrived.pieces();
            arrived.article().coming -= arrived.pieces();
        }
        List<Map<String, Object>> sales = new ArrayList<>();
        for (Article article : articles.values()) {
            long pieces = article.sell(random);
            article.stock -= pieces;
            Shipment ordered = promised.remove(article);
            if (ordered != null) {
                done.add(ordered);
                pieces -= ordered.pieces();
            }
            sales.add(office.moved(article.product, piece, (double) pieces, "STO", "CUS", day));
        }
        office.book(sales);
        office.date("effective_date", byDay(done));
        office.call("stock.move.do", done.stream().map(Shipment::move).toList());
        takeOrders(day.plusWeeks(1));
    }

    private void takeOrders(LocalDate due) {
        List<Article> wanted = articles.values().stream()
                .filter(article -> random.nextInt(10) == 0)
                .toList();
        if (wanted.isEmpty()) {
            return;
        }
        long sale = office.order(
                "sale",
                customer,
                office.location("WH"),
                wanted.stream()
                        .map(article -> Office.line(article.product, piece, Math.floor(article.rate / 2.0)))
                        .toList());
        office.confirm("sale", List.of(sale));
        for (Reply row : office.search("sale.line", List.of(is("sale", "=", sale)), "product", "quantity", "moves")) {
            Article article = Objects.requireNonNull(articles.get(id(row.get("product"))));
            promised.put(article, new Shipment(article, id(row.get("moves").get(0)), id(row.get("quantity")), due));
        }
        office.date("planned_date", byDay(List.copyOf(promised.values())));
    }

    /** The articles whose stock in Tryton is not the company's own count. */
    long miscounted() {
        return office.stock().stream()
                .filter(row -> Objects.requireNonNull(articles.get(id(row.get("id")))).stock != id(row.get("quantity")))
                .count();
    }
}
