package dev.headstart.cli;

import static dev.headstart.cli.Invocation.NETWORK;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
    private static final String ALL_FROM_A = """
            {"ignored": 1e999, "plan": {"assignments": [{"customer": "c1", "site": "A"}, {"customer": "c2", "site": "A"},
                                                      {"customer": "c3", "site": "A"}]}}""";

    @TempDir
    Path folder;

    private Path network;

    @BeforeEach
    void writeNetwork() throws IOException {
        network = write("network.json", NETWORK);
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private static String withRule(String rule) {
        return NETWORK.replace("\"format\": 1,", "\"format\": 1, " + rule + ",");
    }

    @Test
    void solvesSavesAndVerifies() {
        Path saved = folder.resolve("solution.json");
        Invocation solve =
                Invocation.of("solve", network, "--json", "--output", saved, "--gap", "0%", "--time-limit", "20s");
        assertThat(solve.status()).isZero();
        assertThat(solve.err()).isEmpty();
        assertThat(saved).hasContent(solve.out());
        assertThat(solve.json().getString("status")).isEqualTo("optimal");
        assertThat(solve.number("/certificate/cost")).isEqualTo(202);
        assertThat(solve.number("/breakdown/opening")).isEqualTo(190);
        assertThat(solve.json().getValue("/plan/open")).hasToString("[\"A\",\"B\"]");
        assertThat(Invocation.of("verify", network, saved).out())
                .startsWith("Valid.")
                .contains("202");
    }

    @Test
    void theSummaryIsTheSameInEveryLocaleAndKeepsIdsHarmless() {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            String tricky = NETWORK.replace("\"A\"", "\"Łódź\\u001b[2J\\nGap\"").replace("90,", "90.5,");
            Invocation solve = Invocation.withInput(tricky, "solve", "-", "--what-if", "--progress");
            assertThat(solve.out())
                    .contains("202.5", "Łódź\\u001b[2J\\u000aGap")
                    .doesNotContain("\u001b");
            assertThat(solve.out()).containsPattern("after \\d+\\.\\d\\d s");
            assertThat(solve.err()).contains("plan 202.5");
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void whatIfBoundsLieBetweenTheOptimumAndTheTruth() {
        Invocation solve = Invocation.of("solve", network, "--json");
        assertThat(solve.number("/whatIf/2/ifOpen")).isBetween(1000.0, 5202.0);
        assertThat(solve.number("/whatIf/1/ifClosed")).isBetween(300.0, 107 + Math.hypot(1003, 4));
        assertThat(Invocation.of("solve", network, "--what-if").out())
                .contains("close B: at least", "open C: at least");
    }

    @Test
    void aStartIsPricedAndItsChangesListed() throws IOException {
        Path today = write("today.json", ALL_FROM_A);
        Invocation solve = Invocation.of("solve", network, "--start", today, "--json");
        assertThat(solve.number("/start/cost")).isBetween(1110.007, 1110.008);
        assertThat(solve.number("/start/gap")).isBetween(0.81, 0.83);
        assertThat(solve.json().getValue("/changes/opened")).hasToString("[\"B\"]");
        assertThat(Invocation.of("solve", network, "--start", today).out()).contains("To open (1): B", "c3: A -> B");
    }

    @Test
    void theRulesThatAStartBreaksAreNamed() throws IOException {
        Path limited = write("limited.json", withRule("\"maxDistance\": 600"));
        Path today = write("today.json", ALL_FROM_A);
        assertThat(Invocation.of("solve", limited, "--start", today).out())
                .contains("breaks 1 rule", "\"c3\"", "maxDistance");
        Invocation solve = Invocation.of("solve", limited, "--start", today, "--json");
        assertThat(solve.status()).isZero();
        assertThat(solve.json().getValue("/start/feasible")).isEqualTo(JsonValue.FALSE);
        assertThat(solve.err()).contains("\"c3\"");
    }

    @Test
    void anInfeasibleProblemSavesAProofThatHoldsForItAlone() throws IOException {
        Path tight = write("tight.json", withRule("\"maxDistance\": 4"));
        Path saved = folder.resolve("solution.json");
        Invocation solve = Invocation.of("solve", tight, "--json", "--output", saved);
        assertThat(solve.status()).isEqualTo(3);
        assertThat(solve.json()).doesNotContainKey("plan");
        assertThat(solve.json().getString("status")).isEqualTo("infeasible");
        assertThat(solve.json().getString("message")).contains("\"c3\"");
        assertThat(solve.err()).contains("\"c3\"");
        assertThat(Invocation.of("verify", tight, saved).status()).isZero();
        assertThat(Invocation.of("verify", network, saved).status()).isEqualTo(1);
        assertThat(Invocation.of("compare", tight, "--json", "--time-limit", "100ms")
                        .status())
                .isEqualTo(3);
    }

    @Test
    void aCustomerThatNoSiteMayServeIsNamed() {
        Invocation solve = Invocation.withInput(
                withRule("\"serviceCosts\": [[1, 2, 3], [null, null, null], [1, 2, 3]]"), "solve", "-");
        assertThat(solve.status()).isEqualTo(3);
        assertThat(solve.err()).contains("\"c2\"");
    }

    @Test
    void neitherTheInputNorTodaysPlanIsLost() throws IOException {
        assertThat(Invocation.of("solve", network, "--output", folder.resolve("./network.json"))
                        .status())
                .isEqualTo(2);
        assertThat(network).hasContent(NETWORK);
        Path today = write("today.json", ALL_FROM_A);
        Path tight = write("tight.json", withRule("\"maxDistance\": 4"));
        assertThat(Invocation.of("solve", tight, "--start", today, "--output", today)
                        .status())
                .isEqualTo(3);
        assertThat(today).hasContent(ALL_FROM_A);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve                                   | INPUT
            slove NETWORK                           | solve
            solve NETWORK --time-limt 3s            | --time-limit
            solve NETWORK --time-limit 10           | unit
            solve NETWORK --time-limit=-1s          | unit
            solve NETWORK --gap 0.5                 | 0.5%
            solve NETWORK --gap 101%                | 100%
            solve NETWORK --threads 0               | threads
            solve NETWORK --seed many               | --seed
            solve NETWORK --algorithm nothing       | nothing
            solve NETWORK --format nothing          | nothing
            solve NETWORK --start NETWORK           | "plan"
            solve FOLDER/missing.json               | no such file
            solve FOLDER                            | no CSV files
            solve -                                 | empty
            solve - --output FOLDER/missing/a.json  | directory does not exist
            solve NETWORK --output -                | --json
            verify NETWORK                          | SOLUTION
            verify NETWORK FOLDER/missing.json      | no such file
            compare NETWORK --search clever         | --search
            """)
    void misuseIsStatusTwoWithOneDocumentAndNoStackTrace(String line, String cause) {
        String[] words = (line + " --json").split(" ");
        for (int index = 0; index < words.length; index++) {
            words[index] = words[index].replace("NETWORK", network.toString()).replace("FOLDER", folder.toString());
        }
        Invocation run = Invocation.of((Object[]) words);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.json().getString("status")).isEqualTo("error");
        assertThat(run.json().getString("message")).contains(cause);
        assertThat(run.err()).contains(cause).hasLineCount(1);
    }

    @Test
    void showsAStackTraceAndHelpWhenAsked() {
        assertThat(Invocation.of("solve", "-", "--stack-trace").err()).contains("at dev.headstart");
        assertThat(Invocation.of("solve", "--help").out()).contains("--time-limit", "0.5%.");
        assertThat(Invocation.of("--help").out()).contains("verify", "Exit status");
        assertThat(Invocation.of().status()).isEqualTo(2);
    }

    @Test
    void listsTheAlgorithmsAndSaysWhyOneDoesNotApply() throws IOException {
        assertThat(greedy(Invocation.of("algorithms", "--json")).getString("type"))
                .isEqualTo("facility-location");
        assertThat(greedy(Invocation.of("algorithms", network, "--json")).getValue("/guarantee/factor"))
                .hasToString("1.61");
        Path capacitated =
                write("capacitated.json", NETWORK.replace("\"openingCost\"", "\"capacity\": 3, \"openingCost\""));
        assertThat(greedy(Invocation.of("algorithms", capacitated, "--json")).getString("reason"))
                .contains("capacit");
        assertThat(Invocation.of("solve", capacitated, "--algorithm", "ufl-jms").status())
                .isEqualTo(2);
    }

    @Test
    void whateverAnyAlgorithmSavesVerifies() throws IOException {
        String split =
                withRule("\"sourcing\": \"split\"").replace("\"openingCost\"", "\"capacity\": 4, \"openingCost\"");
        String lone = split.replaceAll(
                "(?s)\"customers\".*", "\"customers\": [{\"id\": \"c\", \"demand\": 7, \"x\": 1, \"y\": 0}]}");
        Path saved = folder.resolve("solution.json");
        Set<String> kinds = new HashSet<>();
        for (Path problem : List.of(network, write("split.json", split), write("lone.json", lone))) {
            for (JsonObject entry : Invocation.of("algorithms", problem, "--json")
                    .document()
                    .asJsonArray()
                    .getValuesAs(JsonObject.class)) {
                if (entry.getBoolean("applies")) {
                    Invocation solve = Invocation.of(
                            "solve", problem, "--algorithm", entry.getString("id"), "--output", saved, "--json");
                    assertThat(solve.status()).as("%s: %s", entry, solve.err()).isZero();
                    assertThat(Invocation.of("verify", problem, saved).err())
                            .as("%s", entry)
                            .isEmpty();
                    kinds.add(solve.json().getValue("/certificate/witness/kind").toString());
                }
            }
        }
        assertThat(kinds).hasSizeGreaterThan(1);
    }

    private static JsonObject greedy(Invocation run) {
        return run.document().asJsonArray().getValuesAs(JsonObject.class).stream()
                .filter(entry -> entry.getString("id").equals("ufl-jms"))
                .findAny()
                .orElseThrow();
    }

    @Test
    void convertsAndSaysHowItRead() throws IOException {
        Path text = write("tiny.txt", "2 1\ncapacity 10\ncapacity 20\n4\n8 2\n");
        Path converted = folder.resolve("tiny.json");
        Invocation convert = Invocation.of("convert", text, "--format", "orlib-cap:capacity=3", "--output", converted);
        assertThat(convert.err()).contains("capacity of 3", "split");
        assertThat(Invocation.of("solve", converted, "--json").number("/certificate/cost"))
                .isEqualTo(33.5);
        assertThat(converted).hasContent(Invocation.of("convert", converted).out());
        assertThat(Invocation.of("formats").out()).contains("orlib-cap", "capacity, sourcing");
    }

    @Test
    void comparesAndSaysWhatRan() {
        Invocation race = Invocation.of("compare", network, "--json", "--time-limit", "300ms", "--search", "tuned");
        assertThat(race.status()).isZero();
        assertThat(race.number("/seeded/cost")).isEqualTo(202);
        assertThat(race.number("/bound")).isLessThanOrEqualTo(202);
        assertThat(race.json().getJsonObject("alone")).containsKeys("cost", "feasible");
        assertThat(race.json().getString("configuration")).containsIgnoringCase("tuned");
    }

    @Test
    void theExampleImprovesOnTodaysNetwork() {
        Path examples = Path.of(System.getProperty("headstart.root"), "docs", "examples");
        Invocation solve = Invocation.of(
                "solve",
                examples.resolve("europe-rules.json"),
                "--start",
                examples.resolve("plans/europe-today.json"),
                "--gap",
                "5%");
        assertThat(solve.status()).isZero();
        assertThat(solve.out()).contains("the plan saves", "To open", "To close");
    }
}
