package dev.headstart.erp;

import dev.headstart.erp.spi.Books;
import dev.headstart.erp.spi.Draft;
import dev.headstart.erp.spi.Offer;
import dev.headstart.erp.spi.Product;
import dev.headstart.erp.spi.Reference;
import dev.headstart.files.spi.Phrases;
import dev.headstart.problem.InvalidInputException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The books, the drafts that count as supply and the forecast, sorted into positions. */
final class Inventory {
    /**
     * A product under an id that no other has, with its positions by the warehouse's key.
     *
     * @param strandedSales open sales, by the key of a warehouse that the books do not list
     */
    record Article(
            String id, Product product, Map<String, Position> positions, Map<String, BigDecimal> strandedSales) {}

    private final Settings settings;
    private final Horizon horizon;
    private final Map<String, Reference> warehouses = new LinkedHashMap<>();
    private final Map<String, Article> byKey = new HashMap<>();
    private final Map<String, Article> byId = new TreeMap<>();
    private final Set<String> planned;
    private final Set<String> unknownItems = new TreeSet<>();
    private final List<Draft> replaceable = new ArrayList<>();

    Inventory(Books books, List<Draft> drafts, Settings settings, Horizon horizon) {
        this.settings = settings;
        this.horizon = horizon;
        books.warehouses().forEach(warehouse -> warehouses.put(warehouse.key(), warehouse));
        if (warehouses.isEmpty()) {
            throw new InvalidInputException("The user can see no warehouse of this company. Check the user's rights.");
        }
        planned = settings.warehouses.isEmpty()
                ? warehouses.keySet()
                : settings.warehouses.stream()
                        .map(name -> named(name, "settings"))
                        .collect(Collectors.toCollection(LinkedHashSet::new));
        Map<String, Long> uses =
                books.products().stream().collect(Collectors.groupingBy(Product::code, Collectors.counting()));
        for (Product product : books.products()) {
            boolean unique = uses.getOrDefault(product.code(), 0L) == 1
                    && !product.code().isBlank();
            String id = unique ? product.code() : (product.code() + " #" + product.key()).strip();
            Article article = new Article(id, product, new LinkedHashMap<>(), new TreeMap<>());
            byKey.put(product.key(), article);
            byId.put(id, article);
        }
        Books drafted = Books.in(books.currency());
        drafts.forEach(draft -> sort(draft, drafted));
        List<Books.Entry> entries = new ArrayList<>(books.entries());
        entries.addAll(drafted.entries());
        entries.stream().filter(entry -> !entry.warehouse().isEmpty()).forEach(this::add);
        settings.forecast.entries.forEach(this::expect);
        entries.stream().filter(entry -> entry.warehouse().isEmpty()).forEach(this::add);
        byId.values().forEach(this::settle);
    }

    /** In the order of their ids. */
    Collection<Article> articles() {
        return byId.values();
    }

    List<Position> plannedPositions(Article article) {
        return article.positions().values().stream()
                .filter(position -> planned.contains(position.warehouse.key()))
                .toList();
    }

    /** Headstart's own untouched drafts for the planned warehouses. They are not counted as supply. */
    List<Draft> replaceable() {
        return replaceable;
    }

    /** What the forecast names and the ERP does not. */
    Set<String> unknownItems() {
        return unknownItems;
    }

    private void sort(Draft draft, Books drafted) {
        if (Marks.isUntouched(draft) && draft.lines().stream().allMatch(line -> planned.contains(line.warehouse()))) {
            replaceable.add(draft);
            return;
        }
        for (Draft.Line line : draft.lines()) {
            Article article = byKey.get(line.product());
            if (article != null && line.quantity().signum() > 0) {
                LocalDate due = line.due().orElseGet(() -> expected(article.product(), draft));
                BigDecimal quantity = line.quantity().multiply(line.stockUnits());
                drafted.add(Books.Kind.SUPPLY, line.product(), line.warehouse(), due, quantity);
            }
        }
    }

    /** When a line without a date would arrive if it were confirmed today. */
    private LocalDate expected(Product product, Draft draft) {
        return horizon.today()
                .plusDays(product.offers().stream()
                        .filter(offer -> offer.supplier().key().equals(draft.supplier()))
                        .map(Offer::leadTimeDays)
                        .mapToInt(days -> days.orElse(0))
                        .min()
                        .orElse(0));
    }

    private void add(Books.Entry entry) {
        Article article = byKey.get(entry.product());
        if (article != null && (entry.warehouse().isEmpty() || warehouses.containsKey(entry.warehouse()))) {
            Position position = entry.warehouse().isEmpty() ? main(article) : position(article, entry.warehouse());
            position.add(entry.kind(), entry.date().orElse(null), entry.quantity());
        } else if (article != null && entry.kind() == Books.Kind.SALE && settings.warehouses.isEmpty()) {
            article.strandedSales().merge(entry.warehouse(), entry.quantity(), BigDecimal::add);
        }
    }

    private void expect(Forecast.Entry entry) {
        Article article = byId.get(entry.item());
        if (article == null) {
            unknownItems.add(entry.item());
        } else if (!entry.warehouse().isEmpty()) {
            position(article, named(entry.warehouse(), "forecast")).expect(entry, 1);
        } else {
            Collection<Position> positions = article.positions().values();
            double total = positions.stream().mapToDouble(Position::delivered).sum();
            if (total > 0) {
                positions.forEach(position -> position.expect(entry, position.delivered() / total));
            } else {
                main(article).expect(entry, 1);
            }
        }
    }

    private void settle(Article article) {
        BigDecimal safetyStock = settings.safetyStocks.get(article.id());
        if (safetyStock != null && article.positions().isEmpty()) {
            main(article);
        }
        LocalDate created = article.product().created().orElse(null);
        article.positions().values().forEach(position -> position.settle(settings, created, safetyStock));
    }

    /** Where the product is most in demand, or else its own warehouse, where most is in stock, or the first planned. */
    private Position main(Article article) {
        Optional<Position> busiest = article.positions().values().stream()
                .max(Comparator.comparingDouble(Position::turnover).thenComparing(Position::stock));
        Optional<String> own = article.product().warehouse().filter(warehouses::containsKey);
        return busiest.filter(position -> position.turnover() > 0 || own.isEmpty())
                .orElseGet(() ->
                        position(article, own.orElseGet(() -> planned.iterator().next())));
    }

    private Position position(Article article, String warehouse) {
        Reference reference = warehouses.getOrDefault(warehouse, Reference.of(warehouse, warehouse));
        return article.positions()
                .computeIfAbsent(warehouse, key -> new Position(reference, horizon, settings.consumptionDays));
    }

    private String named(String name, String source) {
        List<Reference> found = warehouses.values().stream()
                .filter(warehouse -> warehouse.name().equals(name))
                .toList();
        if (found.size() == 1) {
            return found.get(0).key();
        }
        List<String> names = warehouses.values().stream().map(Reference::name).toList();
        throw new InvalidInputException("The warehouse " + Phrases.quote(name) + " in the " + source
                + (found.isEmpty()
                        ? " is not in the ERP. " + Phrases.suggestion(name, names)
                        : " is the name of several in the ERP. Rename one."));
    }
}
