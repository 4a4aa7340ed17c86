package dev.headstart.erp.spi;

import dev.headstart.files.spi.Phrases;
import dev.headstart.problem.InvalidInputException;
import jakarta.json.JsonReader;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.io.StringReader;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * JSON over HTTP to one server, for one thread. It follows no redirect, repeats only calls that read, and keeps secrets
 * out of every exception. A body is made of maps, lists, strings, numbers, booleans and nulls.
 */
public final class Connection implements AutoCloseable {
    private static final int READ_ATTEMPTS = 4;
    private static final long FIRST_PAUSE_MILLIS = 250;
    private static final long LONGEST_PAUSE_SECONDS = 60;
    private static final Set<Integer> BUSY = Set.of(429, 502, 503, 504);

    private final JsonProvider json = JsonProvider.provider();
    private final Server server;
    private final Secrets secrets = new Secrets();
    private final Map<String, String> headers = new LinkedHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private Function<Reply, String> errorText = reply -> reply.get("message").text();
    private @Nullable HttpClient client;

    private Connection(Server server) {
        this.server = server;
    }

    /** A connection that has sent nothing yet. */
    public static Connection to(Server server) {
        server.checkEncryption();
        return new Connection(server);
    }

    /** Where it leads. */
    public Server server() {
        return server;
    }

    /** The password or key. */
    public String secret() {
        return conceal(server.readSecret());
    }

    /** Keeps a further secret, such as a session's token, out of all exceptions. Returns it. */
    public String conceal(String secret) {
        // A header loses the blanks around its value, so an error may repeat the secret without them.
        secrets.add(secret.strip());
        return secret;
    }

    /** Sends this header with every call from now on. */
    public void header(String name, String value) {
        if (!value.matches("[ -~]*")) {
            throw new InvalidInputException("The " + name + " header can hold only printable ASCII characters."
                    + " Check the settings and the key.");
        }
        headers.put(name, value);
    }

    /** Says where the ERP's own words are in the body of a failed call; by default in its {@code message}. */
    public void errorText(Function<Reply, String> finder) {
        errorText = finder;
    }

    /** Text as one segment of a path, or one value of a query. */
    public static String escape(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** A body as JSON. */
    public String toJson(Object body) {
        return json.createArrayBuilder(Collections.singletonList(body))
                .build()
                .get(0)
                .toString();
    }

    /** JSON that came inside a string; empty if it is not JSON. */
    public Reply parse(String text) {
        try (JsonReader reader = json.createReader(new StringReader(text))) {
            return new Reply(reader.readValue(), "content");
        } catch (RuntimeException other) {
            // Not only JsonException: the parser throws plain exceptions at its limits.
            return new Reply(JsonValue.NULL, "content");
        }
    }

    /** Makes a call that changes nothing. It is tried four times if the server is busy, silent or out of reach. */
    public Reply read(String method, String path, @Nullable Object body) {
        HttpRequest request = request(method, path, body);
        for (int attempt = 1; attempt < READ_ATTEMPTS; attempt++) {
            long pause = FIRST_PAUSE_MILLIS << (attempt - 1);
            try {
                HttpResponse<String> response = send(request);
                if (!BUSY.contains(response.statusCode())) {
                    return reply(response, "");
                }
                pause = Math.max(pause, pauseAskedFor(response));
            } catch (Unanswered silence) {
                if (silence.getCause() instanceof SSLException) {
                    break;
                }
            }
            pause(pause);
        }
        return once(request, "");
    }

    /** Makes a call that changes something, once. */
    public Reply write(String method, String path, @Nullable Object body) {
        return once(request(method, path, body), " The change may or may not have been made; it is safe to run again.");
    }

    /**
     * Reads all pages of a list that is sorted by a unique field. Asking for what follows the last row, rather than for
     * an offset, loses no row when others are deleted meanwhile, or when the server sends fewer than were asked for.
     *
     * @param pageAfter reads the rows whose field is above the given value, which is empty at first
     */
    public List<Reply> pages(String field, Function<Reply, Reply> pageAfter) {
        List<Reply> rows = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        List<Reply> page = pageAfter.apply(new Reply(JsonValue.NULL, field)).list();
        while (!page.isEmpty()) {
            for (Reply row : page) {
                if (!seen.add(row.get(field).text())) {
                    throw new ErpException("The ERP sent a row twice, so its paging cannot be trusted.", false);
                }
            }
            rows.addAll(page);
            page = pageAfter.apply(page.get(page.size() - 1).get(field)).list();
        }
        return rows;
    }

    /** The company that the settings name, or else the only one. */
    public Reply company(List<Reply> companies, Function<Reply, String> name) {
        List<Reply> fitting = companies.stream()
                .filter(company ->
                        server.company().map(name.apply(company)::equals).orElse(true))
                .toList();
        if (fitting.size() != 1) {
            throw new InvalidInputException("Set company to the name of one company. The user can see "
                    + (companies.isEmpty()
                            ? "none"
                            : Phrases.list(companies.stream().map(name).toList())) + ".");
        }
        return fitting.get(0);
    }

    /** The exception for a call that the ERP refused in these words. */
    public ErpException refusal(String erpsText) {
        return new ErpException("The ERP at " + server + " answered: " + secrets.message(erpsText), true);
    }

    private HttpRequest request(String method, String path, @Nullable Object body) {
        if (!path.startsWith("/")) {
            throw new IllegalArgumentException("A path starts with a slash.");
        }
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server.url() + path))
                .header("Accept", "application/json")
                .timeout(server.timeout());
        headers.forEach(request::header);
        return body == null
                ? request.method(method, HttpRequest.BodyPublishers.noBody()).build()
                : request.header("Content-Type", "application/json")
                        .method(method, HttpRequest.BodyPublishers.ofString(toJson(body)))
                        .build();
    }

    private Reply once(HttpRequest request, String advice) {
        try {
            return reply(send(request), advice);
        } catch (Unanswered silence) {
            throw new ErpException(
                    "The ERP at " + server + " did not answer: " + secrets.message(String.valueOf(silence.getMessage()))
                            + "." + advice,
                    false);
        }
    }

    private HttpResponse<String> send(HttpRequest request) throws Unanswered {
        if (client == null) {
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(HttpClient.Redirect.NEVER)
                    .executor(threads)
                    .build();
        }
        // The request's own timeout ends with the headers; this one covers the body too.
        Future<HttpResponse<String>> response = client.sendAsync(request, HttpResponse.BodyHandlers.ofString());
        try {
            return response.get(server.timeout().toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException late) {
            throw new Unanswered("request timed out", late);
        } catch (ExecutionException failure) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            throw new Unanswered(
                    cause instanceof ConnectException
                            ? "no connection could be made"
                            : String.valueOf(cause.getMessage()),
                    cause);
        } catch (InterruptedException stop) {
            throw interrupted();
        } finally {
            response.cancel(true);
        }
    }

    /** The advice is for an answer that leaves open whether the call took effect. */
    private Reply reply(HttpResponse<String> response, String advice) {
        int status = response.statusCode();
        if (status / 100 == 3) {
            String target = response.headers().firstValue("Location").orElse("another address");
            throw new ErpException(
                    "The ERP at " + server + " redirects to "
                            + secrets.message(target).replaceAll("[?#].*|(?<=//)[^/]*@", "")
                            + ". Credentials are not sent on: put the ERP's own address in the settings.",
                    false);
        }
        Reply reply = parse(response.body());
        if (status / 100 != 2) {
            String text = errorText.apply(reply);
            boolean loginFailed = status == 401;
            boolean unsure = status >= 500 || status == 408;
            throw new ErpException(
                    "The ERP at " + server + " answered with status " + status + ": "
                            + secrets.message(text.isBlank() ? response.body() : text)
                            + (loginFailed ? " Check the user and the password or key." : unsure ? advice : ""),
                    !unsure && !loginFailed);
        }
        if (reply.isEmpty() && !response.body().strip().matches("null|false|")) {
            throw new ErpException(
                    "The server at " + server + " did not answer in JSON. Check the system and the url." + advice,
                    false);
        }
        return reply;
    }

    private static long pauseAskedFor(HttpResponse<String> response) {
        return response.headers()
                .firstValue("Retry-After")
                .filter(seconds -> seconds.matches("\\d{1,9}"))
                .map(seconds -> 1000 * Math.min(LONGEST_PAUSE_SECONDS, Long.parseLong(seconds)))
                .orElse(0L);
    }

    private static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException stop) {
            throw interrupted();
        }
    }

    private static ErpException interrupted() {
        Thread.currentThread().interrupt();
        return new ErpException("Interrupted while waiting for the ERP.", false);
    }

    /** Ends the connection's threads. Java 17 cannot close its client, whose one daemon ends when it is collected. */
    @Override
    public void close() {
        Object open = client;
        client = null;
        try {
            if (open instanceof AutoCloseable closeable) {
                closeable.close();
            }
        } catch (Exception failure) {
            throw new IllegalStateException("The HTTP client did not close.", failure);
        } finally {
            threads.shutdownNow();
        }
    }

    /** A call that got no complete answer. It never leaves this class, since its cause is not free of secrets. */
    private static final class Unanswered extends Exception {
        private static final long serialVersionUID = 1;

        Unanswered(String reason, Throwable cause) {
            super(reason, cause);
        }
    }
}
