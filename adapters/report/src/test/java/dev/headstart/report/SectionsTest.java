package dev.headstart.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.report.spi.Cell;
import dev.headstart.report.spi.Drawing;
import dev.headstart.report.spi.Table;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** Tables and pictures of problems that are small enough to work out on paper. */
class SectionsTest {
    /** A and B cost 190 + 3 × 10 + 2 × 45 + 5 = 315. Today C serves all, at 50 + 3 × 490 + 2 × 455 + 505 = 2,935. */
    private static Shown network() {
        return Shown.of(Examples.optimumFrom(Examples.FILES.fromJson("""
                {"format": 1, "type": "facility-location", "distance": {"metric": "euclidean"},
                 "sites": [{"id": "A", "openingCost": 100, "capacity": 8, "x": 0, "y": 0},
                           {"id": "B", "openingCost": 90, "capacity": 10, "x": 1000, "y": 0},
                           {"id": "C", "openingCost": 50, "capacity": 6, "x": 500, "y": 0}],
                 "customers": [{"id": "c1", "demand": 3, "x": 10, "y": 0}, {"id": "c2", "demand": 2, "x": 45, "y": 0},
                               {"id": "c3", "x": 1005, "y": 0}]}"""), """
                {"open": ["C"], "assignments": [{"customer": "c1", "site": "C", "share": 1},
                 {"customer": "c2", "site": "C", "share": 1}, {"customer": "c3", "site": "C", "share": 1}]}"""));
    }

    @Test
    void aNetworkAgainstTodays() {
        Shown shown = network();
        assertThat(shown.verdict()).contains("Saving 2,620 89.3% of today’s 2,935");
        assertThat(shown.rows("Cost by kind"))
                .containsExactly(
                        "Opening | 50 | 190 | +140 | 60.3%",
                        "Service | 2,885 | 125 | −2,760 | 39.7%", "Cost | 2,935 | 315 | −2,620 | ");
        assertThat(shown.rows("Utilisation of the open sites"))
                .containsExactly("A | 2 | 24 | 5 | 8 | 62.5%", "B | 1 | 5 | 1 | 10 | 10.0%");
        assertThat(shown.column("Demand by distance band", "Today")).containsExactly(0.0, 0.0, 0.0, 0.0, 5.0, 1.0);
        assertThat(shown.rows("Demand by distance band")).startsWith("up to 100 | 0 | 6 | 100% | 100%");
        assertThat(shown.rows("Changes from today’s plan: sites"))
                .containsExactly("A | open | 0 | 5", "B | open | 0 | 1", "C | close | 6 | 0");
        assertThat(shown.rows("Changes from today’s plan: customers"))
                .containsExactly("c1 | 3 | C | A", "c2 | 2 | C | A", "c3 | 1 | C | B");
        assertThat(shown.shapes("Sites and flows", "circle.dot").eachText())
                .containsExactly("c1: demand 3, from A", "c2: demand 2, from A", "c3: demand 1, from B");
    }

    private static Shown withAnIdleCustomerAt(int x) {
        return Shown.of(Examples.optimum("""
                {"format": 1, "type": "facility-location", "distance": {"metric": "euclidean"},
                 "sites": [{"id": "A", "openingCost": 1, "x": 0, "y": 0}],
                 "customers": [{"id": "near", "demand": 3, "x": 10, "y": 0},
                               {"id": "idle", "demand": 0, "x": %d, "y": 0}]}""".formatted(x)).report());
    }

    @Test
    void theBandsEndWithTheFarthestDelivery() {
        assertThat(withAnIdleCustomerAt(900).rows("Demand by distance band"))
                .last()
                .asString()
                .endsWith("to 10 | 3 | 100% | 100%");
    }

    @Test
    void theEdgeOfAMapCutsNoNumberShort() {
        for (int x = 50; x < 100; x++) {
            assertThat(withAnIdleCustomerAt(x).shapes("Sites and flows", "text:matchesOwn(^\\d+$)"))
                    .isNotEmpty()
                    .allSatisfy(label -> assertThat(Shown.number(label.attr("x"))
                                    + 7 * label.text().length())
                            .isLessThan(Drawing.FULL_WIDTH));
        }
    }

    @Test
    void whatIfFiguresNeverExceedTheTrueCostOfTheChange() {
        Map<String, Double> truth = Map.of("Close A", 140.0 + 2380 + 5, "Close B", 150.0 + 120 + 505, "Open C", 365.0);
        List<List<String>> proven = network().cells("What if").stream()
                .filter(row -> row.get(2).startsWith("at least"))
                .toList();
        assertThat(proven).isNotEmpty().allSatisfy(row -> {
            assertThat(Shown.number(row.get(1))).isBetween(315.0, truth.get(row.get(0)));
            assertThat(Shown.number(row.get(2).split(" ")[2])).isBetween(0.0, truth.get(row.get(0)) - 315);
        });
    }

    /** One order of 9 in period 1 arrives in period 2. Stock ends at 0, 5, 5 and 0, so it costs 100 + 10 + 5. */
    @Test
    void ordersAndStockWithALeadTime() {
        Shown shown = Shown.of(Examples.optimumFrom(Examples.FILES.fromJson("""
                {"format": 1, "type": "joint-replenishment", "periods": 4, "orderCost": 100, "capacity": 12,
                 "items": [{"id": "bolt", "orderCost": 10, "holdingCost": 0.5, "initialStock": 2, "leadTime": 1,
                            "demand": [2, 4, 0, 5]}]}"""), """
                {"orders": [{"period": 1, "item": "bolt", "quantity": 4}, {"period": 3, "item": "bolt", "quantity": 5}]}"""));
        assertThat(shown.verdict()).contains("Cost 115", "Saving 105");
        assertThat(shown.rows("Orders")).containsExactly("1 | bolt | 9");
        assertThat(shown.rows("Stock and orders by item")).containsExactly("bolt | 11 | 1 | 9 | 2.5 | 0");
        assertThat(shown.rows("Utilisation of the order capacity")).containsExactly("1 | 1 | 9 | 12 | 75.0%");
        assertThat(shown.rows("Changes from today’s plan"))
                .containsExactly("1 | bolt | 4 | 9 | +5", "3 | bolt | 5 | 0 | −5");
        assertThat(shown.shapes("Order calendar", "rect.c0").eachText()).containsExactly("bolt, period 1: 9");
    }

    @Test
    void aWarehouseHoldsWhatItHasNotShipped() {
        Shown shown = Shown.of(Examples.optimum("""
                {"format": 1, "type": "warehouse-retailer", "periods": 2, "warehouse": {"orderCost": 90, "holdingCost": 0.1},
                 "retailers": [{"id": "shop", "orderCost": 1, "holdingCost": 5, "demand": [5, 8]}]}""").report());
        assertThat(shown.rows("Orders")).containsExactly("1 | Warehouse | 13", "1 | shop | 5", "2 | shop | 8");
        assertThat(shown.column("Stock and orders by place", "Mean stock")).containsExactly(4.0, 0.0);
    }

    @Test
    void binsAreFilledToScale() {
        Shown shown = Shown.of(Examples.optimum("""
                {"format": 1, "type": "bin-packing", "bins": [{"id": "van", "capacity": [10], "cost": 2.5}],
                 "items": [{"id": "crate", "size": [6], "count": 3}, {"id": "box", "size": [3], "count": 3}]}""").report());
        assertThat(shown.rows("Cost by bin type")).containsExactly("van | 3 | 2.5 | 7.5");
        assertThat(shown.rows("Packing list"))
                .singleElement()
                .asString()
                .contains("1 × crate", "1 × box", "| 3 | 90.0%");
        List<Double> widths = shown.shapes("The bins", "rect").eachAttr("width").stream()
                .map(Shown::number)
                .toList();
        assertThat(widths).map(width -> Math.round(100 * width / widths.get(2))).containsExactly(60L, 30L, 100L);
    }

    @Test
    void circlesAreDrawnToScaleWhereThePlanPutsThem() {
        Shown shown = Shown.of(Examples.optimum("""
                {"format": 1, "type": "circle-packing", "bin": {"width": 120, "height": 80},
                 "circles": [{"id": "20", "radius": 20, "count": 2}, {"id": "9", "radius": 9}]}""").report());
        Element bin = shown.shapes("The bins", "rect").first();
        double scale = Shown.number(bin.attr("width")) / 120;
        assertThat(Shown.number(bin.attr("height"))).isCloseTo(80 * scale, within(0.1));
        assertThat(shown.shapes("The bins", "circle")).hasSize(3).allSatisfy(circle -> {
            String[] tip = circle.text().split(" at |; ");
            assertThat(Shown.number(circle.attr("r"))).isCloseTo(scale * Shown.number(tip[0]), within(0.1));
            assertThat(Shown.number(circle.attr("cx")) - Shown.number(bin.attr("x")))
                    .isCloseTo(scale * Shown.number(tip[1]), within(0.1));
            assertThat(Shown.number(circle.attr("cy")) - Shown.number(bin.attr("y")))
                    .isCloseTo(scale * (80 - Shown.number(tip[2])), within(0.1));
        });
        assertThat(shown.column("Contents and utilisation", "Area covered")).containsExactly(28.8);
    }

    @Test
    void aColumnLinesUpItsDecimalsUnlessThatWouldHideANumber() {
        Table table = Table.titled("Numbers", "Money", "Mixed")
                .row(Cell.number(123_456.789), Cell.number(1e-7))
                .row(Cell.number(-0.25), Cell.number(1200));
        assertThat(Shown.of(Parcel.report().table(table)).rows("Numbers"))
                .containsExactly("123,456.79 | 0.0000001", "−0.25 | 1,200");
    }
}
