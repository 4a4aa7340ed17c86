package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.files.ProblemFiles;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.Tree;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteBounds;
import dev.headstart.location.facility.Sourcing;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The witnesses of the capacitated algorithms survive being saved, and are what the bound rests on. */
class CoverWitnessJsonTest {
    private static final FacilityLocation PORTS = FacilityLocation.builder()
            .sourcing(Sourcing.SPLIT)
            .distance(Distance.along(Tree.builder()
                    .edge("mouth", "fork", 0)
                    .edge("fork", "source", 5000)
                    .build()))
            .site(Site.named("Old").at(Position.node("mouth")).capacity(1000))
            .site(Site.named("New").at(Position.node("fork")).capacity(1000).openingCost(1000))
            .site(Site.named("Far").at(Position.node("source")).capacity(1000))
            .customer(Customer.named("Mill").at(Position.node("mouth")).demand(1001))
            .build();

    @Test
    void savedSolutionsVerifyUntilTheWitnessIsChanged() {
        ProblemFiles files = ProblemFiles.load();
        Map.of("cfl-tree-rounding", "cut-prices", "cfl-single-demand", "cover-log")
                .forEach((algorithm, kind) -> {
                    Outcome<Assignment> outcome =
                            Headstart.load().solve(PORTS, Options.defaults().algorithm(algorithm));
                    String json = files.toJson(PORTS, outcome);
                    int witness = json.indexOf(kind);
                    String changed =
                            json.substring(0, witness) + json.substring(witness).replace("\"New\"", "\"Far\"");

                    assertThat(outcome.orElseThrow().certificate().isOptimal()).isTrue();
                    assertThat(files.verifyJson(PORTS, json).objections()).isEmpty();
                    assertThat(files.verifyJson(PORTS, changed).isValid()).isFalse();
                    assertThat(SiteBounds.of(PORTS, outcome.witness()).ifClosed("New"))
                            .isBetween(999.999, 5000.0);
                });
    }
}
