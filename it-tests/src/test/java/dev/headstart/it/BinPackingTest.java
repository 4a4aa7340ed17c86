package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.benchmark.BestKnown;
import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.Result;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Item;
import dev.headstart.packing.bins.Packing;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Bin packing from a file to a verified solution file. */
class BinPackingTest {
    private static final ProblemFiles FILES = ProblemFiles.load();

    private static Outcome<Packing> solveAndVerify(BinPacking problem, Options options) {
        Outcome<Packing> outcome = Headstart.load().solve(problem, options);
        assertThat(outcome.failures()).isEmpty();
        assertThat(FILES.verifyJson(problem, FILES.toJson(problem, outcome)).isValid())
                .isTrue();
        return outcome;
    }

    private static BinPacking of(List<BinType> bins, Item... items) {
        BinPacking.Builder builder = BinPacking.builder();
        bins.forEach(builder::bin);
        List.of(items).forEach(builder::item);
        return builder.build();
    }

    @Test
    void everyKindOfWitnessSurvivesItsFile() {
        BinType bar = BinType.named("bar").capacity(1);
        Item cut = Item.named("cut").size(0.6).count(3);
        BinPacking mixed = of(
                List.of(bar.cost(10), BinType.named("stub").capacity(0.65).cost(7)),
                cut,
                Item.named("end").size(0.45));
        Options enumeration = Options.defaults().algorithm("bin-enumeration");
        assertThat(List.of(
                        solveAndVerify(of(List.of(bar), cut.size(0.5)), Options.defaults()),
                        solveAndVerify(of(List.of(bar), cut, Item.named("end").size(0.01)), Options.defaults()),
                        solveAndVerify(of(List.of(bar), cut.size(0.35).count(50)), Options.defaults()),
                        solveAndVerify(mixed, enumeration),
                        solveAndVerify(of(List.of(bar), cut.size(2)), Options.defaults())))
                .extracting(outcome -> outcome.witness().kind())
                .containsExactly("resource-prices", "size-threshold", "prices", "enumeration", "shortage");
    }

    @Test
    void wholeNumbersOfServersProveWhatTheLpCannot() {
        Path file = Path.of(System.getProperty("headstart.root"), "docs", "examples", "servers.json");
        BinPacking problem = (BinPacking) FILES.read(file);
        Outcome<Packing> byLp = solveAndVerify(problem, Options.defaults().algorithm("variable-bin-column-generation"));
        assertThat(byLp.orElseThrow().certificate().gap()).isGreaterThan(0.03);
        Outcome<Packing> outcome = solveAndVerify(problem, Options.defaults());
        assertThat(outcome.orElseThrow().certificate().gap()).isZero();
        assertThat(outcome.witness().kind()).isEqualTo("price-sets");
    }

    @Test
    void theSummaryShowsBinsFillAndPatterns() {
        BinPacking problem = of(
                List.of(BinType.named("van").capacity(800, 6)),
                Item.named("crate").size(120, 1.5).count(9));
        assertThat(FILES.summary(Result.of(problem, solveAndVerify(problem, Options.defaults()))))
                .containsSubsequence(
                        "Bins used (3): 3 x van",
                        "Filled, by dimension: 45.0%, 75.0%",
                        "Patterns (2):",
                        "  2 x van: 4 x crate",
                        "  1 x van: 1 x crate");
    }

    @Test
    void publishedOptimaLieBetweenBoundAndCost() {
        for (String family : List.of("bpp-falkenauer", "bpp-scholl", "bpp-schwerin", "vector-panigrahy")) {
            List<BestKnown> rows = BestKnown.of(PublicData.folder(), family).stream()
                    .filter(row -> row.optimal() && row.value() < 60)
                    .toList();
            for (int row = 0; row < rows.size(); row += rows.size() / 6) {
                BestKnown known = rows.get(row);
                BinPacking problem = (BinPacking) FILES.read(known.file());
                Certificate certificate = solveAndVerify(problem, Options.defaults())
                        .orElseThrow()
                        .certificate();
                assertThat(certificate.bound()).as(known.name()).isBetween(known.value() - 1, known.value());
                assertThat(certificate.cost()).as(known.name()).isBetween(known.value(), known.value() + 1);
            }
        }
    }

    @Test
    void cloudBalancingIsCertifiedToThreePercent() {
        BinPacking problem = (BinPacking) FILES.read(PublicData.file("cloudbalancing/100computers-300processes.json"));
        Outcome<Packing> outcome = solveAndVerify(problem, Options.defaults().stopAtGap(0.03));
        assertThat(outcome.orElseThrow().certificate().gap()).isLessThanOrEqualTo(0.03);
    }
}
