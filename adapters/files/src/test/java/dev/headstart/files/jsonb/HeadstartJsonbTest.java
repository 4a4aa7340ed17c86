package dev.headstart.files.jsonb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Headstart;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbConfig;
import java.util.List;
import org.junit.jupiter.api.Test;

public class HeadstartJsonbTest {
    public static class Study {
        public String author;
        public FacilityLocation network;
        public List<Problem<?>> others;
        public SavedSolution solution;
        public int year;
    }

    private static final class OpenFirst implements Algorithm<FacilityLocation, Assignment> {
        @Override
        public String id() {
            return "open-first";
        }

        @Override
        public ProblemType<FacilityLocation, Assignment> problemType() {
            return FacilityLocation.TYPE;
        }

        @Override
        public Role role() {
            return Role.byDefault(Stage.CONSTRUCT, 0);
        }

        @Override
        public void run(FacilityLocation problem, Run<Assignment> run) {
            run.offer(Assignment.builder(problem).open(0).assign(0, 0).build());
        }
    }

    @Test
    void problemsAndSolutionsEmbedInAUsersDocument() throws Exception {
        Study sent = new Study();
        sent.network = FacilityLocation.builder()
                .site(Site.named("A").openingCost(10))
                .customer(Customer.named("c"))
                .serviceCosts(new double[][] {{2.5}})
                .build();
        sent.author = "planning";
        sent.year = 2030;
        sent.others = List.of(sent.network, sent.network);
        sent.solution = SavedSolution.of(
                sent.network, Headstart.of(List.of(new OpenFirst())).solve(sent.network));
        try (Jsonb jsonb = JsonbBuilder.create(HeadstartJsonb.configure(new JsonbConfig()))) {
            String json = jsonb.toJson(sent);
            assertThat(json).contains("\"solution\":{\"format\":1", "\"cost\":12.5");
            Study received = jsonb.fromJson(json, Study.class);
            assertThat(received.year).isEqualTo(2030);
            assertThat(received.others).hasSize(2).hasOnlyElementsOfType(FacilityLocation.class);
            assertThat(received.solution
                            .verify(received.network)
                            .verification()
                            .orElseThrow()
                            .cost())
                    .hasValue(12.5);
            assertThat(received.solution
                            .claim(received.network)
                            .plan()
                            .orElseThrow()
                            .openSites())
                    .containsExactly("A");
            assertThat(jsonb.toJson(received)).isEqualTo(json);
        }
    }
}
