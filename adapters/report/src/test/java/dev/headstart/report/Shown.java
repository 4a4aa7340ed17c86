package dev.headstart.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;

/** A report as its reader finds it. */
record Shown(Document page) {
    static Shown of(Report<?> report) {
        return new Shown(Jsoup.parse(report.html()));
    }

    static double number(String written) {
        return Double.parseDouble(written.replace('−', '-').replaceAll("[,%]", ""));
    }

    String headline() {
        return page.select(".verdict h2").text();
    }

    String verdict() {
        return page.select(".verdict").text();
    }

    String tile(String label) {
        return page.select(".tiles div:has(dt:matchesOwn(^" + label + "$)) .value")
                .text();
    }

    List<String> headings() {
        return page.select("section > h2").eachText();
    }

    Element section(String title) {
        assertThat(headings()).containsOnlyOnce(title);
        return page.select("section").get(headings().indexOf(title));
    }

    List<List<String>> cells(String title) {
        return section(title).select("tbody tr").stream()
                .map(row -> row.children().stream().map(Element::text).toList())
                .toList();
    }

    List<String> rows(String title) {
        return cells(title).stream().map(row -> String.join(" | ", row)).toList();
    }

    List<Double> column(String title, String heading) {
        int place = section(title).select("th").eachText().indexOf(heading);
        return cells(title).stream().map(row -> number(row.get(place))).toList();
    }

    /** The shapes of a figure that match, without those of its legend. */
    Elements shapes(String title, String selector) {
        return section(title).select("svg[role=img] > " + selector);
    }
}
