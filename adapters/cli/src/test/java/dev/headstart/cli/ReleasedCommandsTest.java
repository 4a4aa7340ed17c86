package dev.headstart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Scripts rely on these for good. A new command, option or format is added here, and none is ever taken away. */
class ReleasedCommandsTest {
    @ParameterizedTest
    @CsvFileSource(resources = "released.txt", delimiter = '|')
    void aCommandHasItsOptions(String command, String options) {
        Invocation help = Invocation.of(
                (Object[]) (Objects.toString(command, "") + " --help").strip().split(" "));

        assertThat(help.out()).startsWith("Usage: headstart " + Objects.toString(command, ""));
        assertThat(Pattern.compile("(?m)^ {2}(?:-h,| {3}) (--[a-z-]+)")
                        .matcher(help.out())
                        .results()
                        .map(option -> option.group(1)))
                .containsExactlyInAnyOrder(options.split(" "));
    }

    @Test
    void theFormatsHaveTheirParameters() {
        assertThat(Invocation.of("formats", "--json").document().asJsonArray().getValuesAs(JsonObject.class))
                .map(format -> (format.getString("name") + " "
                                + String.join(
                                        " ", format.getJsonArray("parameters").getValuesAs(JsonString::getString)))
                        .strip())
                .containsExactlyInAnyOrder(
                        "json",
                        "tables decimal dates encoding",
                        "avella-boccia sourcing",
                        "bpplib",
                        "cloudbalancing",
                        "diaz-fernandez sourcing",
                        "holmberg sourcing",
                        "klose-goertz sourcing",
                        "orlib-cap capacity sourcing",
                        "orlib-pmed p",
                        "orlib-uncap",
                        "owmr",
                        "tsplib p openingCost",
                        "ufllib",
                        "vbp",
                        "wagner-whitin");
    }

    @Test
    void theStatusesHaveTheirNumbers() {
        assertThat(List.of(Exit.DONE, Exit.REJECTED, Exit.BAD_INPUT, Exit.INFEASIBLE, Exit.NO_PLAN, Exit.FAILED))
                .map(Exit::status)
                .containsExactly(0, 1, 2, 3, 4, 5);
    }
}
