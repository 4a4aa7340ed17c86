package dev.headstart.erp;

import static dev.headstart.erp.Shop.TODAY;
import static dev.headstart.erp.Shop.offer;
import static dev.headstart.erp.Shop.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.Options;
import dev.headstart.erp.Release.Status;
import dev.headstart.erp.spi.Books.Kind;
import dev.headstart.erp.spi.Connection;
import dev.headstart.erp.spi.Draft;
import java.math.BigDecimal;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class DraftingTest {
    private static final List<String> SUPPLIERS = List.of("Acme", "Best", "Core");

    private Shop shop = stocked();

    /** Each supplier has one product, named like it, of which 10 are sold. */
    private static Shop stocked() {
        Shop shop = new Shop();
        for (String name : SUPPLIERS) {
            shop.product(name, offer(name, 1, 1));
            shop.add(Kind.SALE, name, 0, 10);
        }
        return shop;
    }

    private Release apply() {
        return shop.purchasing(settings()).apply(TODAY, Options.defaults());
    }

    private List<String> drafted() {
        return shop.drafts.stream()
                .flatMap(draft -> draft.lines().stream())
                .map(line -> line.product() + " " + line.quantity())
                .sorted()
                .toList();
    }

    /** Runs an action once, when a call comes for the so-manieth time. */
    private void at(String call, int time, Runnable action) {
        AtomicInteger count = new AtomicInteger();
        shop.hook = heard -> {
            if (heard.matches(call) && count.incrementAndGet() == time) {
                action.run();
            }
        };
    }

    private static Draft edited(Draft draft) {
        return draft.mark(draft.mark(), true);
    }

    @Test
    void aCrashAtAnyCallLeavesNothingTwiceAndTheNextRunFinishes() {
        // Two logins, four reads, and before and after two deletions and two creations.
        for (int call = 1; call <= 14; call++) {
            shop = stocked();
            apply();
            List.of("Acme", "Core").forEach(name -> shop.add(Kind.SALE, name, 0, 5));
            at(".*", call, () -> {
                throw new IllegalStateException("crash");
            });
            assertThatThrownBy(this::apply).hasMessage("crash");
            assertThat(shop.drafts).extracting(Draft::supplier).doesNotHaveDuplicates();

            assertThat(apply().failures()).isEmpty();
            assertThat(drafted()).containsExactly("Acme 15", "Best 10", "Core 15");
        }
    }

    @Test
    void aSecondRunInTheMiddleOfTheFirstLeavesOneDraftEach() {
        for (int call = 1; call <= 12; call++) {
            shop = stocked();
            at(".*", call, this::apply);

            Release first = apply();

            assertThat(drafted()).as("call %d", call).containsExactly("Acme 10", "Best 10", "Core 10");
            assertThat(first.entries())
                    .flatMap(entry -> entry.draft().stream().toList())
                    .isSubsetOf(shop.drafts.stream().map(Draft::key).toList());
        }
    }

    @Test
    void aDraftThatIsEditedOrConfirmedDuringTheRunIsNotOrderedAgain() {
        // Up to the moment before the deletion.
        for (int call = 1; call <= 6; call++) {
            for (boolean confirms : new boolean[] {false, true}) {
                shop = stocked();
                apply();
                shop.add(Kind.SALE, "Acme", 0, 5);
                at(".*", call, () -> {
                    Draft draft = shop.drafts.remove(0);
                    if (confirms) {
                        shop.add(Kind.SUPPLY, "Acme", 0, 10);
                    } else {
                        shop.drafts.add(edited(draft));
                    }
                });
                assertThat(apply().deleted()).isEmpty();
                assertThat(drafted()).doesNotContain("Acme 15");

                apply();
                assertThat(drafted()).contains("Acme 5").hasSize(confirms ? 3 : 4);
            }
        }
    }

    @Test
    void aChangedQuantityShowsEvenWhereTheErpDoesNotTell() {
        apply();
        Draft ours = shop.drafts.get(0);
        Draft.Line fewer = Draft.Line.of("Acme", "Main", BigDecimal.valueOf(4), BigDecimal.ONE)
                .due(TODAY);
        shop.drafts.set(
                0, Draft.of(ours.key(), "Acme", List.of(fewer)).date(TODAY).mark(ours.mark(), false));

        assertThat(apply().deleted()).isEmpty();
        assertThat(drafted()).containsExactly("Acme 4", "Acme 6", "Best 10", "Core 10");
    }

    @Test
    void aDraftThatIsNoLongerNeededGoesUnlessItIsAnotherWarehouses() {
        apply();
        shop.add(Kind.STOCK, "Acme", 0, 10);

        assertThat(shop.purchasing(settings().warehouse("North"))
                        .apply(TODAY, Options.defaults())
                        .deleted())
                .isEmpty();
        assertThat(apply().deleted()).containsExactly("D1");
    }

    @Test
    void aRefusalSparesTheOtherOrdersAndAnUndeletedDraftHoldsBackItsReplacement() {
        try (Connection connection = Connection.to(Shop.SERVER)) {
            Runnable refuse = () -> {
                throw connection.refusal("Not allowed.");
            };
            at("create", 2, refuse);
            assertThat(apply().entries())
                    .extracting(Release.Entry::status)
                    .containsExactly(Status.CREATED, Status.NOT_WRITTEN, Status.CREATED);

            shop.add(Kind.SALE, "Acme", 0, 5);
            at("delete", 1, refuse);
            assertThat(apply().failures()).hasSize(2).first().asString().contains("D1", "Not allowed.");
            assertThat(drafted()).containsExactly("Acme 10", "Best 10", "Core 10");
        }
    }

    @Test
    void nothingIsWrittenAfterACancellation() {
        AtomicBoolean stopped = new AtomicBoolean();
        at("created", 1, () -> stopped.set(true));

        Release release =
                shop.purchasing(settings()).apply(TODAY, Options.defaults().cancelWhen(stopped::get));

        assertThat(drafted()).containsExactly("Acme 10");
        assertThat(release.count(Status.NOT_WRITTEN)).isEqualTo(2);
        assertThat(release.failures()).singleElement().asString().contains("stopped");
    }

    @Test
    void onceTheDueOrdersCountAsSupplyNothingMoreIsDue() {
        List<String> again = new ArrayList<>();
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            shop = new Shop();
            Forecast.Builder forecast = Forecast.builder();
            for (int number = 0; number < 5; number++) {
                String code = "P" + number;
                int box = 1 + random.nextInt(12);
                shop.product(
                        code, offer("Acme", box, box * (1 + random.nextInt(30))).leadTimeDays(random.nextInt(22)));
                shop.add(Kind.STOCK, code, 0, random.nextInt(200));
                shop.add(Kind.SALE, code, random.nextInt(40), random.nextInt(100));
                forecast.add(code, TODAY, Period.ofWeeks(12), 50 + random.nextInt(900));
            }
            Purchasing purchasing = shop.purchasing(settings()
                    .periods(12)
                    .lineCost(random.nextInt(9))
                    .safetyDays(random.nextInt(10))
                    .forecast(forecast.build()));
            purchasing.apply(TODAY, Options.defaults());
            shop.drafts.replaceAll(DraftingTest::edited);
            if (!purchasing.plan(TODAY, Options.defaults()).dueOrders().isEmpty()) {
                again.add("seed " + seed);
            }
        }
        assertThat(again).isEmpty();
    }
}
