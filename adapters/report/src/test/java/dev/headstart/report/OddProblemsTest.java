package dev.headstart.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plans with nothing in them, and numbers at the ends of their range, still give a page. */
class OddProblemsTest {
    private static String network(String metric, String site, String customer) {
        return "'facility-location', 'distance': {'metric': '" + metric + "'}, 'sites': [{'id': 'A', " + site
                + "}], 'customers': [{'id': 'c', " + customer + "}]";
    }

    static Stream<String> problems() {
        return Stream.of(
                network("euclidean", "'openingCost': 0, 'x': 0, 'y': 0", "'demand': 0, 'x': 0, 'y': 0"),
                network("euclidean", "'openingCost': 9, 'x': 0, 'y': 0", "'penalty': 1, 'x': 1, 'y': 0"),
                network("euclidean", "'openingCost': 1e14, 'x': -1e12, 'y': 0", "'x': 1e12, 'y': 1"),
                network("euclidean", "'openingCost': 1e-12, 'x': 5, 'y': 0", "'x': 5.000000000001, 'y': 0"),
                network(
                        "squared-euclidean",
                        "'openingCost': 1, 'capacity': 0, 'x': 0, 'y': 0",
                        "'demand': 0, 'x': 3, 'y': 4"),
                network("great-circle", "'openingCost': 1, 'lat': 90, 'lon': 180", "'lat': -90, 'lon': -180"),
                network("great-circle", "'openingCost': 1, 'lat': 10, 'lon': 10", "'lat': 10, 'lon': 10"),
                "'facility-location', 'sites': [{'id': 'A', 'openingCost': 1}], 'customers': [{'id': 'c', 'demand': 0}], 'serviceCosts': [[0]]",
                "'joint-replenishment', 'periods': 1, 'orderCost': 0, 'items': [{'id': 'i', 'orderCost': 0, 'holdingCost': 0, 'demand': [0]}]",
                "'joint-replenishment', 'periods': 2, 'orderCost': 5, 'items': [{'id': 'i', 'orderCost': 1, 'holdingCost': 1, 'initialStock': 1e9, 'demand': [0.000001, 0]}]",
                "'warehouse-retailer', 'periods': 1, 'warehouse': {'orderCost': 1, 'holdingCost': 1}, 'retailers': [{'id': 'r', 'orderCost': 1, 'holdingCost': 1, 'demand': [0]}]",
                "'bin-packing', 'bins': [{'id': 'b', 'capacity': [1, 0], 'cost': 0}], 'items': [{'id': 'i', 'size': [0.5, 0], 'count': 1000000}]",
                "'circle-packing', 'bin': {'width': 1000000, 'height': 0.002}, 'circles': [{'id': 'c', 'radius': 0.001}]");
    }

    @ParameterizedTest
    @MethodSource("problems")
    void noFigureIsUndefined(String members) {
        String json = ("{'format': 1, 'type': " + members + "}").replace('\'', '"');
        Examples.Solved<?> solved = Examples.solve(Examples.FILES.fromJson(json), Examples.QUICK);
        for (Report<?> report : List.of(solved.report(), solved.verified(), solved.restarted(), solved.compared())) {
            Shown shown = Shown.of(report);
            assertThat(shown.tile("Cost")).isNotEmpty();
            assertThat(shown.page().body().html())
                    .doesNotContain("NaN", "Infinity", "null", "=\"-0\"", "width=\"-", "height=\"-");
        }
    }

    @Test
    void thePageIsTheSameInEveryLocale() throws IOException {
        Locale usual = Locale.getDefault();
        for (String name : List.of("fasteners.json", "servers.json", "linen.json")) {
            Report<?> report = Examples.named(name).report();
            String expected = report.html();
            try {
                for (String tag : List.of("tr-TR", "ar-EG")) {
                    Locale.setDefault(Locale.forLanguageTag(tag));
                    assertThat(report.html()).isEqualTo(expected);
                }
            } finally {
                Locale.setDefault(usual);
            }
        }
    }
}
