package dev.headstart.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.problem.ProblemType;
import dev.headstart.report.spi.Cell;
import dev.headstart.report.spi.Drawing;
import dev.headstart.report.spi.Figure;
import dev.headstart.report.spi.Page;
import dev.headstart.report.spi.ReportSection;
import dev.headstart.report.spi.Table;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A type that the report has never heard of. */
class ThirdPartyTest {
    @TempDir
    Path folder;

    /** Draws the parcel as a bar. */
    public static class ParcelSection implements ReportSection<Parcel, Parcel.Pieces> {
        @Override
        public ProblemType<Parcel, Parcel.Pieces> problemType() {
            return Parcel.TYPE;
        }

        @Override
        public void show(Parcel parcel, Parcel.Pieces plan, Page<Parcel.Pieces> page) {
            Drawing bar = Drawing.of(Drawing.FULL_WIDTH, 40, "How full the parcel is")
                    .rectangle(1, 1, 900.0 * plan.count() / parcel.room(), 38, "c0 tint")
                    .rectangle(1, 1, 900, 38, "ink line thin");
            page.add(Figure.titled("The parcel").add(bar));
            page.add(Table.titled("Utilisation", "Pieces", "Room used")
                    .row(Cell.number(plan.count()), Cell.share(plan.count(), parcel.room())));
        }
    }

    /** A second section for the same type. */
    public static class Rival extends ParcelSection {}

    private Shown shownWith(Class<?>... sections) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.write(
                services.resolve(ReportSection.class.getName()),
                Stream.of(sections).map(Class::getName).toList());
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(loader);
            return Shown.of(Parcel.report());
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    @Test
    void withoutASectionItHasTheVerdictTheHistoryAndTheKinds() {
        Shown shown = Shown.of(Parcel.report());
        assertThat(shown.headings())
                .containsExactly(
                        "No plan can beat this one by more than 25%", "Profit and bound over time", "Profit by kind");
        assertThat(shown.verdict()).contains("Profit 32", "Proven bound 40 No plan earns more", "gain at most 8,");
        assertThat(shown.rows("Profit by kind"))
                .containsExactlyInAnyOrder("Fees | 24 | 75.0%", "Tips | 8 | 25.0%", "Profit | 32 | ");
    }

    @Test
    void aSectionAddsItsPictureAndTables() throws IOException {
        Shown shown = shownWith(ParcelSection.class);
        assertThat(shown.shapes("The parcel", "rect").eachAttr("width")).containsExactly("720", "900");
        assertThat(shown.rows("Utilisation")).containsExactly("8 | 80.0%");
    }

    @Test
    void twoSectionsForOneTypeAreAnError() {
        assertThatThrownBy(() -> shownWith(ParcelSection.class, Rival.class))
                .hasMessageContainingAll("ParcelSection", "Rival", "parcel-filling");
    }
}
