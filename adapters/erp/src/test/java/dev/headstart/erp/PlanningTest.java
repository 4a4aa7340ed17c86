package dev.headstart.erp;

import static dev.headstart.erp.Shop.TODAY;
import static dev.headstart.erp.Shop.offer;
import static dev.headstart.erp.Shop.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Options;
import dev.headstart.erp.spi.Books.Kind;
import dev.headstart.erp.spi.Offer;
import dev.headstart.erp.spi.Product;
import dev.headstart.erp.spi.PurchaseOrder;
import java.math.BigDecimal;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlanningTest {
    private final Shop shop = new Shop();

    private int[] demand(Settings.Builder settings) {
        return Shop.demand(Shop.item(shop.plan(settings), "bolt"));
    }

    private static Settings.Builder tenAWeek() {
        return settings()
                .forecast(Forecast.builder()
                        .add("bolt", TODAY, Period.ofWeeks(4), 40)
                        .build());
    }

    @Test
    void salesConsumeTheForecastAndOtherIssuesAddToIt() {
        shop.product("bolt", offer("Acme", 1, 1));
        shop.add(Kind.SALE, "bolt", 0, 4);
        assertThat(demand(tenAWeek())).containsExactly(10, 10, 10, 10);

        shop.add(Kind.SALE, "bolt", 14, 30);
        assertThat(demand(tenAWeek().consumptionDays(0))).containsExactly(10, 10, 30, 10);
        assertThat(demand(tenAWeek())).containsExactly(4, 0, 30, 6);

        shop.add(Kind.ISSUE, "bolt", 7, 3);
        shop.add(Kind.SALE, "bolt", 28, 900);
        assertThat(demand(tenAWeek())).containsExactly(4, 3, 30, 6);
    }

    @Test
    void anOldBacklogLeavesTheForecastWhole() {
        shop.product("bolt", offer("Acme", 1, 1));
        shop.add(Kind.SALE, "bolt", -15, 30);
        assertThat(demand(tenAWeek())).containsExactly(40, 10, 10, 10);
        shop.add(Kind.SALE, "bolt", -14, 12);
        assertThat(demand(tenAWeek())).containsExactly(42, 8, 10, 10);
    }

    @Test
    void aNewItemsForecastGoesToItsOwnWarehouseOrElseToOneThatIsPlanned() {
        Product bolt = shop.product("bolt", offer("Acme", 1, 1));
        assertThat(destinations(tenAWeek().warehouse("North"))).containsExactly("North");
        bolt.warehouse("North");
        shop.add(Kind.STOCK, "bolt", 0, 1);
        assertThat(destinations(tenAWeek())).containsExactly("North");
        shop.add(Kind.SALE, "bolt", 0, 1);
        assertThat(destinations(tenAWeek())).containsExactly("Main");
    }

    private List<String> destinations(Settings.Builder settings) {
        return shop.plan(settings).dueOrders().stream()
                .map(order -> order.warehouse().name())
                .toList();
    }

    @Test
    void aPriceOfZeroIsNoBreakAndAnOrderAtCostIsNoted() {
        shop.product("bolt", offer("Acme", 1, 100).price(BigDecimal.TEN, BigDecimal.ZERO));
        shop.product("nut", offer("Acme", 1, 0).price(BigDecimal.TEN, BigDecimal.ONE));
        shop.product("pin", offer("Acme", 1, 0)).cost(BigDecimal.TEN);
        shop.books.products().forEach(product -> shop.add(Kind.SALE, product.key(), 0, 3));
        Proposal proposal = shop.plan(settings());
        assertThat(proposal.dueOrders())
                .flatMap(PurchaseOrder::lines)
                .extracting(
                        line -> line.quantity().intValueExact(),
                        line -> line.price().intValueExact())
                .containsExactly(tuple(3, 100), tuple(10, 1), tuple(3, 10));
        assertThat(proposal.notes()).singleElement().asString().contains("pin", "cost", "no price");
    }

    @Test
    void anOrderOnTopOfOneThatComesTooLateIsNoted() {
        shop.product("bolt", offer("Acme", 1, 1).leadTimeDays(7));
        shop.add(Kind.SALE, "bolt", 7, 50);
        shop.add(Kind.SUPPLY, "bolt", 13, 5);
        assertThat(shop.plan(settings()).notes()).isEmpty();
        shop.add(Kind.SUPPLY, "bolt", 14, 40);
        shop.add(Kind.SUPPLY, "bolt", 90, 2);
        assertThat(shop.plan(settings()).notes()).singleElement().asString().contains("bolt", "on top of 42 pieces");
    }

    @Test
    void whatLeftTodayIsNotExpectedAgain() {
        shop.product("bolt", offer("Acme", 1, 1));
        shop.add(Kind.DELIVERY, "bolt", 0, 6);

        assertThat(demand(tenAWeek())).containsExactly(4, 10, 10, 10);
    }

    @Test
    void aGivenForecastReplacesTheDeliveriesOfItsOwnItemsOnly() {
        Stream.of("bolt", "nut").forEach(code -> {
            shop.product(code, offer("Acme", 1, 1));
            shop.add(Kind.DELIVERY, code, -5, 78);
        });
        shop.product("new", offer("Acme", 1, 1)).created(TODAY.minusDays(14));
        shop.add(Kind.DELIVERY, "new", -5, 78);

        Proposal proposal = shop.plan(tenAWeek().safetyDays(14));

        assertThat(Shop.demand(Shop.item(proposal, "bolt"))).containsOnly(10);
        assertThat(Shop.demand(Shop.item(proposal, "nut"))).containsOnly(3);
        assertThat(Shop.demand(Shop.item(proposal, "new"))).containsOnly(39);
        assertThat(Shop.item(proposal, "nut").safetyStock().at(0)).isEqualByComparingTo("6");
    }

    @Test
    void aMonthIsSpreadOverItsDaysAndSharedAsTheDeliveriesAre() {
        shop.product("bolt", offer("Acme", 1, 1));
        shop.add(Kind.DELIVERY, "bolt", -5, 10);
        shop.books.add(Kind.DELIVERY, "bolt", "North", TODAY.minusDays(5), BigDecimal.valueOf(20));
        Forecast january = Forecast.builder()
                .add("bolt", TODAY.withDayOfMonth(1), Period.ofMonths(1), 93)
                .build();

        assertThat(shop.plan(settings().forecast(january)).plans())
                .extracting(
                        plan -> plan.warehouse().name(),
                        plan -> Shop.demand(plan.problem().items().get(0)))
                .containsExactly(tuple("Main", new int[] {7, 7, 7, 7}), tuple("North", new int[] {14, 14, 14, 14}));
    }

    @Test
    void overdueSalesAndNegativeStockAreOrderedOnceAndListedAsShort() {
        shop.product("bolt", offer("Acme", 1, 1).leadTimeDays(8));
        shop.add(Kind.SALE, "bolt", -30, 5);
        shop.add(Kind.STOCK, "bolt", 0, -2);

        Proposal proposal = shop.plan(settings());

        assertThat(proposal.dueOrders())
                .flatMap(PurchaseOrder::lines)
                .extracting(line -> line.quantity().intValueExact(), PurchaseOrder.Line::due)
                .containsExactly(tuple(7, TODAY.plusDays(8)));
        assertThat(proposal.plans().get(0).problem().shortages())
                .singleElement()
                .satisfies(shortage -> assertThat(shortage.metIn()).hasValue(3));
        shop.add(Kind.SUPPLY, "bolt", 8, 7);
        assertThat(shop.plan(settings()).dueOrders()).isEmpty();
    }

    @Test
    void costSavingAndBoundAreThoseWorkedOutByHand() {
        // A box of 10 costs 146 dollars, or 73 euros, so a piece costs 7.3 x 0.5 x 7 / 365 = 0.07 a week to hold.
        shop.product(
                "bolt",
                Offer.of(Shop.named("Acme"), "USD", Shop.named("box"), BigDecimal.TEN)
                        .price(BigDecimal.ZERO, BigDecimal.valueOf(146))
                        .leadTimeDays(0));
        shop.product("nut", offer("Best", 1, 1));
        shop.add(Kind.SALE, "nut", 14, 1);

        Proposal proposal = shop.plan(
                tenAWeek().holdingRate(0.5).lineCost(2).exchangeRate("USD", 0.5).orderCost("Best", 7));

        assertThat(proposal.cost()).isCloseTo(50 + 2 + 0.07 * (30 + 20 + 10) + 7 + 2, within(1e-9));
        assertThat(proposal.lotForLot().orElseThrow()).isCloseTo(4 * 52 + 9, within(1e-9));
        assertThat(proposal.bound()).isLessThanOrEqualTo(proposal.cost());
        assertThat(proposal.gap()).isBetween(0.0, 1e-6);
        assertThat(proposal.dueOrders())
                .extracting(PurchaseOrder::currency, order -> order.amount().intValueExact())
                .containsExactly(tuple("USD", 584));
        assertThat(shop.plan(tenAWeek().exchangeRate("USD", 0.5).releaseWindow(3))
                        .dueOrders())
                .hasSize(2);
    }

    @Test
    void settingsOverrideTheErpsTerms() {
        shop.product("bolt", offer("Acme", 1, 1), offer("Best", 6, 6));
        shop.product("nut", offer("Acme", 1, 1));
        Stream.of("bolt", "nut").forEach(code -> shop.add(Kind.SALE, code, 0, 1));

        Proposal proposal = shop.plan(settings()
                .supplier("bolt", "Best")
                .multiple("bolt", 5)
                .minOrderQuantity("bolt", 31)
                .leadTimeDays("bolt", 3)
                .minOrderValue("Acme", 20)
                .safetyStock("bolts", 1));

        assertThat(proposal.dueOrders())
                .extracting(
                        order -> order.supplier().name(),
                        order -> order.lines().get(0).quantity().intValueExact(),
                        order -> order.lines().get(0).due())
                .containsExactly(tuple("Acme", 20, TODAY), tuple("Best", 10, TODAY.plusDays(3)));
        assertThat(proposal.notes()).singleElement().asString().contains("\"bolts\"", "not used", "bolt");
    }

    @Test
    void everyItemIsPlannedCoveredOrListedWithItsReason() {
        shop.product("fine", offer("Acme", 1, 1));
        shop.product("alone");
        shop.product("free", offer("Acme", 1, 0));
        shop.product("costed", offer("Acme", 12, 0)).cost(BigDecimal.TEN);
        shop.product("slow", offer("Acme", 1, 1).leadTimeDays(22));
        shop.product("dearer", offer("Acme", 1, 1).price(BigDecimal.TEN, BigDecimal.TEN));
        shop.product("huge", offer("Acme", 1, 1));
        shop.product("stocked");
        shop.books.products().forEach(product -> shop.add(Kind.SALE, product.key(), 0, 3));
        shop.add(Kind.STOCK, "stocked", 0, 3);
        shop.add(Kind.SALE, "huge", 0, 1e18);

        Proposal proposal = shop.plan(tenAWeek());

        assertThat(proposal.covered()).containsExactly("stocked");
        assertThat(proposal.dueOrders())
                .flatMap(PurchaseOrder::lines)
                .extracting(line -> line.product().name(), line -> line.price().intValueExact())
                .containsExactly(tuple("costed", 120), tuple("fine", 1));
        assertThat(proposal.unplanned())
                .extracting(Unplanned::item)
                .containsExactly("alone", "dearer", "free", "huge", "slow", "bolt");
        List<String> causes = List.of(
                "no supplier in the ERP. It lacks 3 pieces",
                "price",
                "neither a price nor a cost",
                "limit",
                "past the horizon",
                "no such item");
        assertThat(proposal.unplanned())
                .zipSatisfy(causes, (item, cause) -> assertThat(item.reason()).contains(cause));
    }

    @Test
    void itemsWithOneCodeStayApartAndAMisspeltWarehouseIsRefused() {
        Stream.of("1", "2").forEach(key -> {
            shop.books.product(Product.of(key, "bolt", "pieces").offer(offer("Acme", 1, 1)));
            shop.add(Kind.SALE, key, 0, 1);
        });

        assertThat(shop.plan(settings()).dueOrders())
                .flatMap(PurchaseOrder::lines)
                .extracting(line -> line.product().name())
                .containsExactly("bolt #1", "bolt #2");
        assertThatThrownBy(() -> shop.plan(settings().warehouse("Nort"))).hasMessageContainingAll("\"Nort\"", "North");
    }

    @Test
    void aStoppedRunListsWhatItDidNotPlanAndWritesNothing() {
        shop.product("bolt", offer("Acme", 1, 1));

        Release release =
                shop.purchasing(tenAWeek()).apply(TODAY, Options.defaults().cancelWhen(() -> true));

        assertThat(shop.drafts).isEmpty();
        assertThat(release.proposal().isComplete()).isFalse();
        assertThat(release.proposal().unplanned()).extracting(Unplanned::item).containsExactly("bolt");
    }

    /** Counts stock from the orders as the ERP would get them, whatever the units, packs and breaks. */
    @Test
    void theOrdersMeetEverySaleInWholePurchaseUnitsWithNoSpareOne() {
        double[] units = {1, 12, 0.001, 1000, 1 / 12.0, 1 / 3.0, 0.45359237, 2.20462262, 2.5};
        for (int seed = 0; seed < 90; seed++) {
            Random random = new Random(seed);
            Shop each = new Shop();
            double unit = units[seed % units.length];
            int lead = random.nextInt(8);
            int multiple = 1 + random.nextInt(3);
            each.product(
                    "bolt", offer("Acme", unit, 5 * unit).leadTimeDays(lead).multiple(BigDecimal.valueOf(multiple)));
            double[] sales = {0, 1 + random.nextInt(900), random.nextInt(900) / 8.0, random.nextInt(900)};
            for (int week = 0; week < sales.length; week++) {
                each.add(Kind.SALE, "bolt", 7 * week, sales[week]);
            }
            List<PurchaseOrder.Line> lines = new ArrayList<>();
            each.plan(settings().orderCost(random.nextInt(20)))
                    .plans()
                    .forEach(plan -> plan.orders().forEach(order -> lines.addAll(order.lines())));

            assertThat(lines).allMatch(line -> line.quantity().longValueExact() % multiple == 0);
            double stock = 0;
            for (int week = 0; week < sales.length; week++) {
                int days = 7 * week;
                stock += unit
                                * lines.stream()
                                        .filter(line -> !line.due().isAfter(TODAY.plusDays(days))
                                                && line.due().isAfter(TODAY.plusDays(days - 7)))
                                        .mapToDouble(line -> line.quantity().doubleValue())
                                        .sum()
                        - sales[week];
                assertThat(stock).as("seed %d, week %d", seed, week).isGreaterThan(-1e-6);
            }
            assertThat(stock).as("seed %d", seed).isLessThan(unit * multiple * (1 - 1e-9));
        }
    }
}
