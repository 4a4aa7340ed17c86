package dev.headstart.erp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.headstart.erp.Loopback.Answer;
import dev.headstart.erp.spi.Connection;
import dev.headstart.erp.spi.ErpException;
import dev.headstart.erp.spi.Server;
import dev.headstart.problem.InvalidInputException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectionTest {
    private static final String SECRET = "zq7\"x\\ <é&>kv9";
    private final Loopback server = new Loopback(call -> Answer.text(200, "[]"));
    private final Connection connection = Connection.to(server.server(SECRET));

    @AfterEach
    void stop() {
        connection.close();
        server.close();
    }

    private void answerInTurn(Answer... answers) {
        Iterator<Answer> next = List.of(answers).iterator();
        server.handler = call -> next.next();
    }

    private ErpException failureOfWriting(Answer answer) {
        server.handler = call -> answer;
        return catchThrowableOfType(ErpException.class, () -> connection.write("POST", "/", Map.of()));
    }

    @Test
    void repeatsAReadWhileTheServerIsBusyOrHangsUp() {
        answerInTurn(Answer.text(503, ""), Answer.HANG_UP, Answer.text(200, "7"));

        assertThat(connection.read("POST", "/", Map.of()).number()).isEqualByComparingTo("7");
        assertThat(server.calls).hasSize(3);
    }

    @Test
    void givesUpAfterFourAttempts() {
        server.handler = call -> Answer.text(502, "<html><h1>Bad Gateway</h1></html>");

        assertThatThrownBy(() -> connection.read("GET", "/", null)).hasMessageEndingWith("status 502: Bad Gateway");
        assertThat(server.calls).hasSize(4);
    }

    @Test
    void waitsAsLongAsItIsAskedTo() {
        answerInTurn(new Answer(429, "", Map.of("Retry-After", "1")), Answer.text(200, "7"));
        long start = System.nanoTime();

        connection.read("GET", "/", null);

        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofSeconds(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {401, 403, 404, 409, 417, 500})
    void repeatsNoReadThatWasTurnedDown(int status) {
        server.handler = call -> Answer.json(status, Map.of("message", "Quantité < 5"));

        assertThatThrownBy(() -> connection.read("GET", "/", null)).hasMessageContaining(status + ": Quantité < 5");
        assertThat(server.calls).hasSize(1);
    }

    @Test
    void neverRepeatsAWriteAndTellsARefusalFromADoubt() {
        for (Answer doubtful :
                List.of(Answer.HANG_UP, Answer.text(503, ""), Answer.text(500, ""), Answer.text(200, "{\"da"))) {
            // A connection that is kept alive is what HTTP clients like to retry on.
            assertThat(failureOfWriting(Answer.text(417, "No.")).isRefusal()).isTrue();
            server.calls.clear();
            ErpException failure = failureOfWriting(doubtful);
            assertThat(failure.isRefusal()).isFalse();
            assertThat(failure).hasMessageContaining("may or may not have been made");
            assertThat(server.calls).hasSize(1);
        }
    }

    @Test
    void timesOutWhenTheBodyNeverComes() {
        server.handler = call -> Answer.STALL;
        try (Connection brief = Connection.to(server.server(SECRET).timeout(Duration.ofMillis(300)))) {
            assertThatThrownBy(() -> brief.write("POST", "/", Map.of()))
                    .isInstanceOf(ErpException.class)
                    .hasMessageContaining("timed out");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 303, 307, 308})
    void followsNoRedirect(int status) {
        try (Loopback other = new Loopback(call -> Answer.text(200, "[]"))) {
            server.handler = call -> new Answer(status, "", Map.of("Location", other.url() + "/login?token=abc"));

            assertThatThrownBy(() -> connection.read("POST", "/", Map.of("password", connection.secret())))
                    .hasMessageContaining("redirects to " + other.url() + "/login. ");
            assertThat(other.calls).isEmpty();
        }
    }

    @Test
    void hidesTheSecretHoweverTheErpSpellsIt() {
        String json = connection.toJson(connection.secret());
        String html = SECRET.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        for (String echo : List.of(
                SECRET,
                json,
                json.replace("é", "\\u00e9"),
                html,
                html.replace("\"", "&quot;"),
                URLEncoder.encode(SECRET, StandardCharsets.UTF_8),
                Connection.escape(SECRET),
                "x".repeat(985) + SECRET)) {
            for (Answer answer : List.of(
                    Answer.text(400, echo),
                    Answer.json(400, Map.of("message", echo)),
                    Answer.json(400, Map.of("debug", echo)))) {
                StringWriter trace = new StringWriter();
                failureOfWriting(answer).printStackTrace(new PrintWriter(trace));
                assertThat(trace.toString()).contains("***").doesNotContain("zq7", "kv9");
            }
        }
    }

    @Test
    void saysWhenTheAnswerIsNotJsonOrNobodyListens() {
        assertThat(failureOfWriting(Answer.text(200, "<html>Log in</html>")))
                .hasMessageContaining("not answer in JSON");
        assertThat(failureOfWriting(Answer.text(200, "[".repeat(5000)))).hasMessageContaining("not answer in JSON");
        server.close();
        try (Connection fresh = Connection.to(server.server(SECRET))) {
            assertThatThrownBy(() -> fresh.write("POST", "/", null))
                    .hasMessageContainingAll(server.url(), "no connection");
        }
    }

    @Test
    void pagingLosesNoRowWhenOthersAreDeletedOrPagesAreShort() {
        TreeSet<Integer> ids =
                new TreeSet<>(IntStream.rangeClosed(1, 10).boxed().toList());

        assertThat(connection.pages("id", last -> {
                    List<?> page = ids.tailSet(last.number().intValue(), false).stream()
                            .limit(3)
                            .map(id -> Map.of("id", id))
                            .toList();
                    ids.pollFirst();
                    return connection.parse(connection.toJson(page));
                }))
                .hasSize(10);
        assertThatThrownBy(() -> connection.pages("id", last -> connection.parse("[{\"id\": 1}]")))
                .hasMessageContaining("a row twice");
    }

    @Test
    void refusesAnAddressThatWouldExposeTheSecret() {
        for (String url : List.of(
                "https://me:zq7@erp.example.invalid",
                "https://erp.example.invalid?key=zq7",
                "ftp://erp.example.invalid/zq7",
                "zq7")) {
            assertThatThrownBy(() -> Server.at(url))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageNotContaining("zq7");
        }
        // Making a connection sends nothing.
        Server plain = Server.at("http://erp.example.invalid");
        assertThatThrownBy(() -> Connection.to(plain)).hasMessageContaining("unencrypted");
        Connection.to(plain.allowHttp(true)).close();
    }
}
