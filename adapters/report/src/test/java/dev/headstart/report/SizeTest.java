package dev.headstart.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Options;
import java.time.Duration;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** A large plan gives a small page, whose totals still count everything and which says what it leaves out. */
class SizeTest {
    private static final Options FIRST_PLAN = Options.defaults().threads(1).stopAtGap(0.9);
    static final String LARGE_NETWORK = network();

    private static String list(int count, IntFunction<String> element) {
        return IntStream.range(0, count).mapToObj(element).collect(Collectors.joining(",", "[", "]"));
    }

    private static String network() {
        Random random = new Random(1);
        IntFunction<String> place = number -> "{\"id\": \"p" + number + "\", \"lat\": " + random.nextDouble(36, 58)
                + ", \"lon\": " + random.nextDouble(-9, 30);
        return page("\"type\": \"facility-location\", \"distance\": {\"metric\": \"great-circle\"}, \"sites\": "
                + list(20, site -> place.apply(site) + ", \"openingCost\": 5, \"status\": \"open\"}")
                + ", \"customers\": " + list(100_000, customer -> place.apply(customer) + ", \"demand\": 3}"));
    }

    private static String page(String members) {
        return Examples.solve(Examples.FILES.fromJson("{\"format\": 1, " + members + "}"), FIRST_PLAN)
                .report()
                .html();
    }

    private static Shown small(String html) {
        Shown shown = new Shown(Jsoup.parse(html));
        assertThat(html.length()).isLessThan(1_000_000);
        assertThat(shown.page().select("svg > *").size()).isBetween(100, 5000);
        return shown;
    }

    private static double sum(Shown shown, String table, String heading) {
        return shown.column(table, heading).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    @Test
    void aHundredThousandCustomers() {
        Shown shown = small(LARGE_NETWORK);
        assertThat(sum(shown, "Utilisation of the open sites", "Customers")).isEqualTo(100_000);
        assertThat(sum(shown, "Demand by distance band", "Delivered")).isEqualTo(300_000);
        assertThat(shown.shapes("Sites and flows", "circle.dot").stream()
                        .mapToDouble(dot -> Shown.number(dot.text().replaceAll(".*demand ([\\d,]+), .*", "$1")))
                        .sum())
                .isEqualTo(300_000);
        assertThat(shown.section("Sites and flows").text()).contains("100,000 customers are gathered");
    }

    @Test
    void sixHundredItemsOverAYear() {
        String demand = list(52, period -> Integer.toString(1 + period % 7));
        Shown shown = small(page("\"type\": \"joint-replenishment\", \"periods\": 52, \"orderCost\": 50, \"items\": "
                + list(
                        600,
                        item -> "{\"id\": \"i" + item + "\", \"orderCost\": 2, \"holdingCost\": 1, \"demand\": "
                                + demand + "}")));
        assertThat(shown.section("Order calendar").text()).contains("40 largest of 600 items");
        assertThat(shown.section("Stock and orders by item").text()).contains("first 500 of 600 rows");
        assertThat(sum(shown, "Joint orders", "Units")).isEqualTo(600 * (7 * 28 + 6));
    }

    @Test
    void thousandsOfBins() {
        Shown shown = small(
                page("\"type\": \"bin-packing\", \"bins\": [{\"id\": \"box\", \"capacity\": [10000]}], \"items\": "
                        + list(3000, item -> "{\"id\": \"i" + item + "\", \"size\": [" + (2000 + item) + "]}")));
        assertThat(sum(shown, "Utilisation of the bins", "Bins")).isEqualTo(Shown.number(shown.tile("Cost")));
        assertThat(shown.section("The bins").text()).contains("Only the 60 most frequent");
    }

    @Test
    void tenThousandCircles() {
        Shown shown = small(page("""
                "type": "circle-packing", "strip": {"width": 100}, "circles": [{"id": "disc", "radius": 1, "count": 10000}]"""));
        assertThat(shown.section("The strip").text()).contains("first 3,000 of 10,000 circles");
    }

    @Test
    void aLongHistoryIsThinnedWithoutMovingAnyStep() {
        History history = History.empty();
        IntStream.range(0, 50_000).forEach(step -> history.add(Duration.ofSeconds(step), -step));
        assertThat(history.steps()).hasSizeBetween(500, 2000).allMatch(step -> step.cost() + step.seconds() == 0);
        assertThat(history.steps())
                .extracting(History.Step::seconds)
                .isSorted()
                .startsWith(0.0)
                .endsWith(49_999.0);
    }
}
