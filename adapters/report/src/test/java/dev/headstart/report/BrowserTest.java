package dev.headstart.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.report.spi.Cell;
import dev.headstart.report.spi.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens reports in a real browser. */
class BrowserTest {
    private static final int PHONE = 390;
    private static final int DESK = 1366;
    private static final String FAULTS = """
            [...all('img, b, script, [onerror]').map(element => 'markup: ' + element.outerHTML),
             ...all('a').filter(link => !document.getElementById(link.hash.slice(1))).map(link => 'link: ' + link.href),
             ...performance.getEntriesByType('resource').map(entry => 'fetched: ' + entry.name),
             ...all('svg[role=img]').filter(svg => !svg.getBBox().width).map(svg => 'blank: ' + svg.ariaLabel),
             ...all('html').filter(page => page.scrollWidth > page.clientWidth).map(page => 'too wide')].join('; ')""";

    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path folder) {
        browser = Browser.start(folder);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.driver().quit();
        }
    }

    private static void openSound(String html, int width) throws IOException {
        browser.open(html, width);
        assertThat(browser.console()).isEmpty();
        assertThat(browser.evaluate(FAULTS)).isEqualTo("");
    }

    @Test
    void theseChecksNoticeMarkupThatGotThrough() throws IOException {
        browser.open(Examples.named("servers.json").report().html().replace("<main>", Examples.MARKUP), DESK);
        assertThat(browser.console()).isNotEmpty();
        assertThat(browser.evaluate(FAULTS)).asString().contains("markup: <img");
    }

    @ParameterizedTest
    @MethodSource("dev.headstart.report.Examples#names")
    void everyExampleOpensCleanlyAndItsIdsStayText(String name) throws IOException {
        openSound(Examples.named(name).report().html(), PHONE);
        assertThat(browser.evaluate("document.title")).isEqualTo(Examples.MARKUP + " · Headstart");
        for (String place : List.of("h1", "td, li", "svg title")) {
            assertThat(browser.evaluate("all('" + place + "').map(element => element.textContent).join()"))
                    .asString()
                    .as(place)
                    .contains(Examples.MARKUP);
        }
    }

    @Test
    void soDoTheReportsOfEveryOtherKind() throws IOException {
        Examples.Solved<?> network = Examples.named("europe-rules.json");
        List<Report<?>> reports = new ArrayList<>(List.of(
                network.verified(),
                network.compared(),
                network.restarted(),
                Parcel.report(),
                VerdictTest.infeasible()));
        reports.add(VerdictTest.rejected());
        for (Report<?> report : reports) {
            openSound(report.html(), DESK);
        }
        Table notes = Table.titled(Examples.MARKUP, Examples.MARKUP).row(Cell.text(Examples.MARKUP));
        openSound(CombinedReport.of(Examples.MARKUP, reports).table(notes).html(), PHONE);
        assertThat(browser.evaluate("all('article').length")).isEqualTo((long) reports.size());
    }

    @Test
    void aHundredThousandCustomersOpenAndALongTableUnfolds() throws IOException {
        openSound(SizeTest.LARGE_NETWORK, DESK);
        String inView = "all('.table:has(details)')[0].querySelectorAll('tbody tr')";
        String count = "[..." + inView + "].filter(row => row.offsetHeight).length";
        assertThat(browser.evaluate(count)).isEqualTo(12L);
        browser.element("summary").click();
        assertThat(browser.evaluate(count)).isEqualTo(20L);
    }

    /** Inland cities and points of open sea, around the date line and near a pole too. */
    @ParameterizedTest
    @CsvSource({
        "48.9 2.4;40.4 -3.7;52.2 21, 45.5 -5;56 3;39 5",
        "-23.7 133.9;64.8 -147.7;-38.7 176.1;67 175, -38 162;30 180;20 -140",
        "-85 40;-15.8 -47.9;-26.2 28, -30 -15;-50 10"
    })
    void theCoastsLieWhereThePlacesExpectThem(String land, String sea) throws IOException {
        String json = """
                {"format": 1, "type": "facility-location", "distance": {"metric": "great-circle"},
                 "sites": [{"id": "depot", "openingCost": 1, "lat": %s}], "customers": [%s, %s]}""";
        String first = land.split(";")[0].replace(" ", ", \"lon\": ");
        openSound(
                Examples.optimum(json.formatted(first, places("land", land), places("sea", sea)))
                        .report()
                        .html(),
                DESK);
        assertThat(browser.evaluate("""
                all('svg[role=img] circle.dot').map(dot => dot.textContent.split(' ')[0] + ' on '
                    + (all('.land')[0].isPointInFill(new DOMPoint(dot.cx.baseVal.value, dot.cy.baseVal.value))
                        ? 'land' : 'sea')).join()""").toString().split(",")).containsOnly("land on land", "sea on sea");
    }

    private static String places(String kind, String coordinates) {
        return Stream.of(coordinates.split(";"))
                .map(place ->
                        "{\"id\": \"" + kind + " " + place + "\", \"lat\": " + place.replace(" ", ", \"lon\": ") + "}")
                .collect(Collectors.joining(", "));
    }
}
