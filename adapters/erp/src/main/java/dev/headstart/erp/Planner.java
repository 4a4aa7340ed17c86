package dev.headstart.erp;

import dev.headstart.BatchResult;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.erp.spi.Books;
import dev.headstart.erp.spi.Reference;
import dev.headstart.files.spi.Phrases;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.replenishment.baseline.Baselines;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Makes one proposal. Every product ends up in a plan, among the covered, or among the unplanned with a reason. */
final class Planner {
    final Horizon horizon;
    final String currency;
    final List<SupplierPlan> plans = new ArrayList<>();
    final List<Unplanned> unplanned = new ArrayList<>();
    final List<String> covered = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    /** The baskets for which the solver gave no plan. */
    final List<Basket> unsolved = new ArrayList<>();

    private final Headstart headstart;
    private final Settings settings;
    private final Inventory inventory;
    private final Map<List<String>, Basket> baskets = new HashMap<>();

    Planner(Headstart headstart, Settings settings, Horizon horizon, Books books, Inventory inventory) {
        this.headstart = headstart;
        this.settings = settings;
        this.horizon = horizon;
        this.inventory = inventory;
        currency = books.currency();
        notes.addAll(books.notes());
        notes.addAll(settings.forecast.notes);
    }

    Proposal propose(Options options) {
        checkSettings();
        inventory.articles().forEach(this::sort);
        for (String item : inventory.unknownItems()) {
            unplanned.add(new Unplanned(item, "", "It is in the forecast, but the ERP keeps no such item in stock."));
        }
        List<Basket> ordered = baskets.values().stream()
                .sorted(Comparator.<Basket, String>comparing(basket -> basket.supplier.name())
                        .thenComparing(basket -> basket.warehouse.name())
                        .thenComparing(basket -> basket.supplier.key() + " " + basket.warehouse.key()))
                .toList();
        Set<Basket> waiting = new LinkedHashSet<>(ordered);
        headstart.<Basket, OrderPlan>solveAll(ordered, Basket::problem, options, result -> {
            waiting.remove(result.input());
            collect(result);
        });
        waiting.forEach(basket -> giveUp(basket, "The run was stopped before its supplier was planned."));
        return new Proposal(this, horizon.startOf(settings.releaseWindow));
    }

    private void checkSettings() {
        Set<String> items = new TreeSet<>();
        Set<String> suppliers = new TreeSet<>();
        for (Inventory.Article article : inventory.articles()) {
            items.add(article.id());
            article.product()
                    .offers()
                    .forEach(offer -> suppliers.add(offer.supplier().name()));
        }
        noteUnknown("item", settings.namedItems(), items);
        noteUnknown("supplier", settings.namedSuppliers(), suppliers);
        LocalDate end = horizon.startOf(horizon.periods());
        settings.forecast.entries.stream()
                .map(Forecast.Entry::end)
                .max(Comparator.naturalOrder())
                .filter(end::isAfter)
                .ifPresent(last -> notes.add("The forecast ends on " + last.minusDays(1) + " and the horizon on "
                        + end.minusDays(1) + ". In between, its items are bought only for open orders."));
    }

    private void noteUnknown(String kind, Set<String> named, Set<String> known) {
        named.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> notes.add("The settings for the " + kind + " " + Phrases.quote(name)
                        + " are not used, since the ERP has no terms under that name. "
                        + Phrases.suggestion(name, known)));
    }

    private void sort(Inventory.Article article) {
        List<Position> lacking = inventory.plannedPositions(article).stream()
                .filter(position -> position.lack().signum() > 0)
                .toList();
        article.strandedSales()
                .forEach((warehouse, quantity) -> unplanned.add(new Unplanned(
                        article.id(),
                        warehouse,
                        "It has open sales of " + Phrases.number(quantity.doubleValue()) + " "
                                + article.product().stockUnit()
                                + " from a warehouse that is not in use or cannot receive goods.")));
        if (lacking.isEmpty() && article.strandedSales().isEmpty()) {
            covered.add(article.id());
        }
        for (Position position : lacking) {
            try {
                Source source = new Source(article.id(), article.product(), currency, settings);
                Item item = source.addTerms(position.toItem(article.id()), horizon);
                // Checked alone, so that one item's terms cannot spoil the plan of the others.
                Basket.emptyProblem(horizon).item(item).build();
                Reference supplier = source.offer.supplier();
                baskets.computeIfAbsent(
                                List.of(supplier.key(), position.warehouse.key()),
                                key -> new Basket(supplier, position.warehouse, settings, horizon))
                        .add(item, source, position);
            } catch (InvalidInputException cannot) {
                BigDecimal lack = position.lack().setScale(2, RoundingMode.CEILING);
                unplanned.add(new Unplanned(
                        article.id(),
                        position.warehouse.name(),
                        cannot.getMessage() + " It lacks " + Phrases.number(lack.doubleValue()) + " "
                                + article.product().stockUnit() + " within the horizon."));
            }
        }
    }

    private void collect(BatchResult<Basket, OrderPlan> result) {
        Basket basket = result.input();
        if (result.outcome().isEmpty()) {
            giveUp(
                    basket,
                    "Its supplier could not be planned: "
                            + result.failure().map(Throwable::getMessage).orElse(""));
            return;
        }
        Outcome<OrderPlan> outcome = result.outcome().orElseThrow();
        outcome.failures().forEach(failure -> notes.add(failure.message()));
        if (outcome.solution().isEmpty()) {
            giveUp(basket, "Its supplier has no plan. " + outcome.message().orElse(""));
            return;
        }
        notes.addAll(basket.warnings(outcome.orElseThrow().plan()));
        JointReplenishment problem = (JointReplenishment) result.problem().orElseThrow();
        plans.add(new SupplierPlan(basket, problem, outcome, Baselines.of(headstart, problem)));
    }

    private void giveUp(Basket basket, String reason) {
        unsolved.add(basket);
        unplanned.addAll(basket.items.stream()
                .map(item -> new Unplanned(item.id(), basket.warehouse.name(), reason.strip()))
                .collect(Collectors.toList()));
    }
}
