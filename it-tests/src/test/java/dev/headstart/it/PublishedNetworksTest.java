package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.benchmark.BestKnown;
import dev.headstart.files.ProblemFiles;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Headstart's proven optimum is the published one, and its proof survives being saved. */
class PublishedNetworksTest {
    @ParameterizedTest
    @CsvSource({
        "orlib-cap, capa.txt.gz, uncapacitated, orlib-uncap, false",
        "orlib-cap, cap41.txt, capacitated-split, orlib-cap:sourcing=split, false",
        "orlib-cap, cap123.txt, capacitated-single-source, orlib-cap:sourcing=single, false",
        "kratica-m, Kcapmo1.txt, uncapacitated, orlib-uncap, false",
        "bilde-krarup, E1.1, uncapacitated, ufllib, false",
        "galvao-raggi, 50.1, uncapacitated, ufllib, true",
        "kochetov-euclid, 111EuclS.txt, uncapacitated, ufllib, false",
        "kochetov-fpp, 1FPP_11S.txt, uncapacitated, ufllib, false",
        "holmberg, p31, capacitated-single-source, holmberg, false",
        "diaz-fernandez, p13, capacitated-single-source, diaz-fernandez, false",
        "orlib-pmed, pmed11.txt, p-median, orlib-pmed, false"
    })
    void provesThePublishedOptimum(String family, String name, String variant, String format, boolean isMetric) {
        BestKnown known = BestKnown.of(PublicData.folder(), family).stream()
                .filter(row -> row.file().endsWith(name) && row.problem().equals(variant))
                .findFirst()
                .orElseThrow();
        ProblemFiles files = ProblemFiles.load();
        FacilityLocation problem = (FacilityLocation) files.read(known.file(), format);
        Outcome<Assignment> outcome =
                Headstart.load().solve(problem, Options.defaults().stopAtGap(0));
        Certificate certificate = outcome.orElseThrow().certificate();
        assertThat(outcome.failures()).isEmpty();
        assertThat(certificate.isOptimal()).as("%s", certificate).isTrue();
        assertThat(certificate.cost()).isCloseTo(known.value(), within(0.01 + 1e-6 * known.value()));
        assertThat(known.refutes(certificate.bound())).isFalse();
        assertThat(certificate.guarantee().filter(stated -> stated.factor() < 2).isPresent())
                .as("a metric factor in %s", certificate)
                .isEqualTo(isMetric);
        assertThat(files.verifyJson(problem, files.toJson(problem, outcome)).isValid())
                .isTrue();
    }
}
