package dev.headstart.files.internal.facility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.TextFile;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One network of two sites and four customers, in every layout. */
class NetworkFormatsTest {
    private static final String OR_LIBRARY = "2 4\n 10 100.\n 20 200.\n1\n11 21\n2\n12 22\n4\n16 24\n5\n15 25\n";
    private static final String HOLMBERG = "2 4\n10 100\n20 200\n1 2 4 5\n11 12 16 15\n21 22 24 25\n";
    private static final String DIAZ = "4 2\n11 21\n12 22\n16 24\n15 25\n1 2 4 5\n100 200\n10 20\n";
    private static final String AVELLA = "\n1 2 4 5\n10 20\n100 200\n11 6 4 3\n21 11 6 5\n";
    private static final String KLOSE = """
            [CFLP-PROBLEMFILE]
            made for this test
            [DEPOTS]
            capacity fixcost varcost xcoord ycoord name
            10 100 0 0 0 North
            20 200 2 1 1 South
            [CUSTOMERS]
            demand xcoord ycoord name
            1 0 0 a
            2 0 0 b
            4 0 0 c
            5 0 0 d
            [COSTMATRIX]
            any text
            [MATRIX]
            Dim 2 4
            11 12 16 15
            19 18 16 15
            """;
    private static final String POINTS =
            "NAME: t\nDIMENSION : 2\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 1.5e+00 2\nEOF\n";

    private final List<String> notes = new ArrayList<>();
    private final ProblemFiles files = ProblemFiles.load().withNotes(notes::add);

    @TempDir
    Path folder;

    private FacilityLocation read(String text) {
        return (FacilityLocation) files.read(TextFile.of("input", text));
    }

    private FacilityLocation read(String text, String format) {
        return (FacilityLocation) files.read(TextFile.of("input", text), format);
    }

    private static void assertCosts(FacilityLocation network) {
        assertThat(IntStream.range(0, 8).mapToDouble(pair -> network.serviceCost(pair / 2, pair % 2)))
                .containsExactly(11.0, 21.0, 12.0, 22.0, 16.0, 24.0, 15.0, 25.0);
        assertThat(network.sites()).extracting(site -> site.openingCost()).containsExactly(100.0, 200.0);
    }

    private static void assertNetwork(FacilityLocation network, Sourcing sourcing) {
        assertCosts(network);
        assertThat(network.customers())
                .extracting(each -> each.demand().intValue())
                .containsExactly(1, 2, 4, 5);
        assertThat(network.sites())
                .extracting(site -> site.capacity().orElseThrow().intValue())
                .containsExactly(10, 20);
        assertThat(network.sourcing()).isEqualTo(sourcing);
    }

    @Test
    void everyLayoutGivesTheSameNetwork() {
        assertNetwork(read(OR_LIBRARY), Sourcing.SPLIT);
        assertNetwork(read(OR_LIBRARY, "orlib-cap:sourcing=single"), Sourcing.SINGLE);
        assertNetwork(read(HOLMBERG), Sourcing.SINGLE);
        assertNetwork(read(DIAZ, "diaz-fernandez"), Sourcing.SINGLE);
        assertNetwork(read("4 2" + AVELLA, "avella-boccia"), Sourcing.SPLIT);
        assertNetwork(read("2 4" + AVELLA, "avella-boccia:sourcing=single"), Sourcing.SINGLE);
        assertNetwork(read(KLOSE), Sourcing.SPLIT);
        assertCosts(read("FILE: t\n2 4 0\n1 100 11 12 16 15\n2 200 21 22 24 25\n"));
    }

    @Test
    void anOrLibraryFileAlwaysSaysHowItWasRead() {
        String unstated = OR_LIBRARY.replace(" 10 ", " capacity ").replace(" 20 ", " capacity ");
        for (String text : List.of(unstated, unstated.replace("capacity", "0"))) {
            assertThat(read(text).scaledCapacity(1)).isEqualTo(FacilityLocation.UNLIMITED);
            assertThat(notes).last().asString().contains("uncapacitated");
        }
        assertThat(read(unstated, "orlib-cap:capacity=8").scaledCapacity(1)).isEqualTo(8 * Quantities.ONE);
        assertThat(notes).last().asString().contains("capacity of 8", "split");
        assertThat(read(OR_LIBRARY, "orlib-uncap").scaledCapacity(1)).isEqualTo(FacilityLocation.UNLIMITED);
        assertThat(notes).last().asString().contains("ignored");
        assertThat(read(OR_LIBRARY.replace(" 10 ", " 0 ")).scaledCapacity(0)).isZero();
        assertThat(notes).last().asString().contains("the file's capacities");
    }

    @Test
    void layoutsThatOnlyTheUserCanTellApartAreNotGuessed() {
        assertThatThrownBy(() -> read(DIAZ)).hasMessageContainingAll("--format", "diaz-fernandez", "avella-boccia");
        assertThatThrownBy(() -> read("2 3\n10 100\n20 200\n1 2 4\n11 12 16\n21 22 24\n"))
                .hasMessageContainingAll("--format", "holmberg", "orlib-cap");
    }

    @Test
    void theLastListingOfAnEdgeCounts() {
        FacilityLocation graph = read("4 4 2\n1 2 1\n2 3 4\n1 3 20\n2 1 7\n");
        assertThat(graph.serviceCost(0, 2)).isEqualTo(11);
        assertThat(graph.serviceCost(0, 3)).isEqualTo(FacilityLocation.FORBIDDEN);
        assertThat(graph.maxOpen()).hasValue(2);
        assertThat(notes).last().asString().contains("1 repeated edge");
    }

    @Test
    void pointsKeepTheirExactDistancesAndNoRuleIsDropped() {
        FacilityLocation points = read(POINTS, "tsplib:p=1");
        assertThat(points.serviceCost(0, 1)).isEqualTo(2.5);
        assertThat(points.maxOpen()).hasValue(1);
        assertThatThrownBy(() -> read(POINTS)).hasMessageContaining("tsplib:p=");
        assertThatThrownBy(() -> read(POINTS.replace("EUC_2D", "GEO"), "tsplib:p=1"))
                .hasMessageContaining("GEO");
        assertThatThrownBy(() -> read("CAPACITY: 5\n" + POINTS, "tsplib:p=1")).hasMessageContaining("CAPACITY");
    }

    @Test
    void survivesTheWaysInWhichFilesAreSaved() throws IOException {
        List<byte[]> variants = new ArrayList<>();
        for (String text : List.of(
                "\ufeff" + OR_LIBRARY,
                OR_LIBRARY.replace("\n", " \r\n\r\n").replace(' ', '\t'),
                OR_LIBRARY.replace('\n', '\r'),
                OR_LIBRARY + "\0\0 7 7",
                OR_LIBRARY.strip() + "\u001a")) {
            variants.add(text.getBytes(StandardCharsets.UTF_8));
        }
        variants.add(("\ufeff" + OR_LIBRARY).getBytes(StandardCharsets.UTF_16LE));
        variants.add(zip(OR_LIBRARY));
        for (byte[] variant : variants) {
            assertNetwork((FacilityLocation) files.read(Files.write(folder.resolve("input"), variant)), Sourcing.SPLIT);
        }
        assertThat(notes).noneMatch(note -> note.contains("Ignored"));
        assertNetwork(read(OR_LIBRARY + "the end"), Sourcing.SPLIT);
        assertThat(notes).anyMatch(note -> note.contains("Ignored 2 words") && note.contains("line 12"));
    }

    @Test
    void aDamagedArchiveIsBadInput() throws IOException {
        Path file = Files.write(folder.resolve("cut.gz"), Arrays.copyOf(zip(OR_LIBRARY), 30));
        assertThatThrownBy(() -> files.read(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("cut.gz");
    }

    private static byte[] zip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zipped = new GZIPOutputStream(bytes)) {
            zipped.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            orlib-cap               | 1 1;5 9;2;-3            | Line 4: a cost of customer 1 is -3
            orlib-cap               | 1 1;5 9;-2;3            | Line 3: the demand of customer 1 is -2
            orlib-cap               | 1 1;5 NaN;2;3           | Line 2: the opening cost of site 1 is "NaN"
            orlib-cap               | 1 1;5 9;2;3,5           | Line 4: a cost of customer 1 is "3,5"
            orlib-cap               | 1 2;5 9;2;3             | ends too early
            orlib-cap               | 2000000000 2000000000;1 | ends too early
            orlib-cap               | 0 0                     | empty
            orlib-cap:capcity=4     | 1 1;5 9;2;3             | Did you mean "capacity"?
            orlib-cap:capacity=lots | 1 1;5 9;2;3             | "lots"
            orlib-cap:sourcing      | 1 1;5 9;2;3             | sourcing=VALUE
            holmburg                | 1 1;5 9;2;3             | Did you mean "holmberg"?
            ufllib                  | 2 1 0;1 5 6 7;2 5 6     | row of site 2
            ufllib                  | 1 1 3;1 5 6             | must be 0
            orlib-pmed              | 2 1 1;1 3 5             | Line 2: an edge ends at node 3
            """)
    void refuses(String format, String lines, String cause) {
        assertThatThrownBy(() -> read(lines.replace(';', '\n'), format))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
