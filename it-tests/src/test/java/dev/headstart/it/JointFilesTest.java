package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.Headstart;
import dev.headstart.Outcome;
import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.Result;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Problem;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Joint replenishment through its files. */
class JointFilesTest {
    private static final ProblemFiles FILES = ProblemFiles.load();

    private static JointReplenishment example(String name) {
        return (JointReplenishment) FILES.read(Path.of(System.getProperty("headstart.root"), "docs", "examples", name));
    }

    private static String withItem(String members) {
        return "{\"format\": 1, \"type\": \"joint-replenishment\", \"periods\": 2, \"items\": [{\"id\": \"bolt\", "
                + members + "}]}";
    }

    @Test
    void problemsAndSolutionsReadBackTheSame() {
        for (String name : List.of("fasteners.json", "fair-deliveries.json")) {
            JointReplenishment problem = example(name);
            Outcome<OrderPlan> outcome = Headstart.load().solve(problem);
            JointReplenishment copy = (JointReplenishment) FILES.fromJson(FILES.toJson(problem));
            assertThat(FILES.toJson(copy)).isEqualTo(FILES.toJson(problem));
            assertThat(FILES.verifyJson(copy, FILES.toJson(problem, outcome)).isValid())
                    .as(name)
                    .isTrue();
        }
    }

    @Test
    void shortagesAndSavingsAreShownAndAWrongShortageIsCaught() {
        JointReplenishment problem = example("fasteners.json");
        Outcome<OrderPlan> outcome = Headstart.load().solve(problem);
        assertThat(String.join("\n", FILES.summary(Result.of(problem, outcome))))
                .contains(
                        "over lot-for-lot",
                        "over planning each item alone",
                        "\"anchor\" is short of 15 in period 2, until period 3");
        String forged = FILES.toJson(problem, outcome).replaceAll("\"metIn\": ?3", "\"metIn\": 2");
        assertThat(FILES.verifyJson(problem, forged).isValid()).isFalse();
    }

    @Test
    void anInfeasibleAnswerVerifies() {
        JointReplenishment problem =
                (JointReplenishment) FILES.fromJson(withItem("\"leadTime\": 1, \"demand\": [3, 0]"));
        Outcome<OrderPlan> outcome = Headstart.load().solve(problem);
        assertThat(outcome.message().orElseThrow()).contains("\"bolt\" is short of 3 in period 1");
        assertThat(FILES.verifyJson(problem, FILES.toJson(problem, outcome)).isValid())
                .isTrue();
    }

    @Test
    void slipsAreRefusedByName() {
        Map<String, String> slips = Map.of(
                "\"demand\": [1, -1]", "negative",
                "\"demand\": [1, 2, 3]", "3 values",
                "\"demand\": [1, null]", "demand",
                "\"holdingCost\": null", "holdingCost",
                "\"leadtime\": 1", "leadTime",
                "\"family\": \"steel\"", "steel",
                "\"receipts\": [{\"date\": \"soon\", \"quantity\": 1}]", "soon");
        slips.forEach((members, word) -> assertThatThrownBy(() -> FILES.fromJson(withItem(members)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("bolt", word));
    }

    @Test
    void theTableOfWagnerAndWhitinIsDetectedAndCosts864() {
        Problem<?> problem = FILES.read(PublicData.file("wagner-whitin/input_wagner.csv"));
        assertThat(Headstart.load().solve(problem).orElseThrow().certificate().cost())
                .isEqualTo(864);
    }
}
