package dev.headstart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonPointer;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes one thing at a time in a true solution that was written by hand. */
class TamperingTest {
    private static final String SOLUTION = """
            {"format": 1, "type": "facility-location", "status": "feasible",
             "plan": {"open": ["A", "B"], "assignments": [{"customer": "c1", "site": "A", "share": 1},
                      {"customer": "c2", "site": "A", "share": 1}, {"customer": "c3", "site": "B", "share": 1}]},
             "breakdown": {"opening": 190, "service": 12},
             "certificate": {"sense": "min", "cost": 202, "bound": 191.99, "gap": 0.05,
                             "guarantee": {"algorithm": "ufl-jms", "factor": 1.61, "additive": 0, "basis": "checked"},
                             "witness": {"kind": "prices", "prices": [53, 54, 85]}},
             "whatIf": [{"site": "C", "ifOpen": 5191, "ifClosed": 191}], "seconds": 0.1}""";

    @TempDir
    Path folder;

    private JsonObject solution;

    @BeforeEach
    void parse() {
        solution = Json.createReader(new StringReader(SOLUTION)).readObject();
    }

    private Invocation verify(Object content) throws IOException {
        Path file = Files.writeString(folder.resolve("solution.json"), content.toString());
        return Invocation.withInput(Invocation.NETWORK, "verify", "-", file, "--json");
    }

    private JsonObject with(String place, String value) {
        JsonPointer pointer = Json.createPointer(place);
        JsonObject rest = pointer.containsValue(solution) ? pointer.remove(solution) : solution;
        return value == null
                ? rest
                : pointer.add(rest, Json.createReader(new StringReader(value)).readValue());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /seconds                     | 99
            /certificate/cost            | 202.0000001
            /certificate/bound           | 100
            /certificate/guarantee       | null
            /changes | {"opened": ["B"], "moves": [{"customer": "c3", "after": [{"site": "B", "quantity": 1.0}]}]}
            """)
    void whatIsStillTruePasses(String place, String value) throws IOException {
        Invocation verify = verify(with(place, value));
        assertThat(verify.status()).as(verify.err()).isZero();
        assertThat(verify.number("/bound")).isBetween(191.99, 192.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /certificate/cost                | 201.9999      | cost
            /certificate/cost                | 202.0001      | cost
            /certificate/cost                | "202"         | cost
            /certificate/cost                | null          | cost
            /changes                         | {"opened": ["C"]} | "C"
            /changes                         | {"closed": ["A"]} | "A"
            /changes | {"moves": [{"customer": "c3", "after": [{"site": "A", "quantity": 1}]}]} | "c3"
            /certificate/bound               | 192.001       | bound
            /certificate/bound               | 1e999         | bound
            /certificate/gap                 | 0.04          | gap
            /certificate/sense               | "max"         | sense
            /certificate/guarantee/factor    | 1.01          | guarantee
            /certificate/guarantee/factor    | -1            | factor
            /certificate/guarantee/basis     | "proven"      | basis
            /certificate/witness             |               | bound
            /certificate/witness/prices      | [0, 0, 0]     | bound
            /certificate/witness/prices      | [530, 540, 850] | bound
            /certificate/witness/prices/2    |               | prices
            /certificate/witness/kind        | "magic"       | kind
            /certificate/bonud               | 202           | bound
            /status                          | "optimal"     | optimal
            /status                          | "infeasible"  | infeasible
            /type                            | "bin-packing" | type
            /format                          | 2             | format
            /breakdown/opening               | 180           | opening
            /plan                            |               | plan
            /plan/open/1                     |               | "B"
            /plan/open/1                     | "A"           | "A"
            /plan/open                       | ["A","B","C"] | cost
            /plan/assignments/2              |               | "c3"
            /plan/assignments/2/site         | "A"           | cost
            /plan/assignments/2/site         | "Z"           | "Z"
            /plan/assignments/2/customer     | "c1"          | "c3"
            /plan/assignments/2/share        | 0.5           | "c3"
            /plan/assignments/2/share        | 0.9999999     | "c3"
            /plan/assignments/2/share        | 2             | "c3"
            /plan/assignments/2/share        | -1            | "c3"
            /plan/assignments/2/quantity     | 0.5           | contradicts
            /whatIf/0/ifOpen                 | 5193          | what-if
            /whatIf/0/ifClosed               | null          | what-if
            """)
    void anUnsupportedClaimIsStatusOne(String place, String value, String cause) throws IOException {
        Invocation verify = verify(with(place, value));
        assertThat(verify.status()).as(verify.err()).isEqualTo(1);
        assertThat(verify.json().getBoolean("valid")).isFalse();
        assertThat(verify.err()).contains(cause);
    }

    @Test
    void saysWhenAGuaranteeIsOnlyClaimed() throws IOException {
        Invocation verify = verify(with("/certificate/guarantee/basis", "\"claimed\""));
        assertThat(verify.status()).isZero();
        assertThat(verify.json().getJsonArray("remarks").getString(0)).contains("only claimed");
    }

    @Test
    void aSecondCostCannotHideBehindTheFirst() throws IOException {
        assertThat(verify(SOLUTION.replace("\"cost\": 202,", "\"cost\": 202, \"cost\": 1,"))
                        .status())
                .isEqualTo(1);
        assertThat(verify(SOLUTION.replace("0.1}", "0.1, \"status\": \"optimal\"}"))
                        .status())
                .isEqualTo(1);
    }

    @Test
    void aFileThatIsNotJsonIsBadInput() throws IOException {
        assertThat(verify(SOLUTION.substring(0, 200)).status()).isEqualTo(2);
    }
}
