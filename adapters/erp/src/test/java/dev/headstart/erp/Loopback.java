package dev.headstart.erp;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.headstart.erp.spi.Server;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** An HTTP server on loopback that remembers its calls. */
final class Loopback implements AutoCloseable {
    static final Jsonb JSON = JsonbBuilder.create();

    static {
        // Otherwise each answer waits 40 ms for the acknowledgement of its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    record Call(String method, URI uri, Headers headers, String body) {}

    record Answer(int status, String body, Map<String, String> headers) {
        /** Closes the connection without a word. */
        static final Answer HANG_UP = text(0, "");
        /** Sends the headers and never the body. */
        static final Answer STALL = text(200, "stall");

        static Answer text(int status, String body) {
            return new Answer(status, body, Map.of());
        }

        static Answer json(int status, Object body) {
            return text(status, JSON.toJson(body));
        }
    }

    final List<Call> calls = new CopyOnWriteArrayList<>();
    volatile Function<Call, Answer> handler;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    Loopback(Function<Call, Answer> handler) {
        this.handler = handler;
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        server.createContext("/", this::serve);
        server.setExecutor(threads);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    Server server(String secret) {
        return Server.at(url()).secret(() -> secret);
    }

    private void serve(HttpExchange exchange) throws IOException {
        String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
        Call call = new Call(exchange.getRequestMethod(), exchange.getRequestURI(), exchange.getRequestHeaders(), body);
        calls.add(call);
        Answer answer;
        try {
            answer = handler.apply(call);
        } catch (RuntimeException bug) {
            answer = Answer.text(500, bug + " " + bug.getStackTrace()[0]);
        }
        if (answer != Answer.HANG_UP) {
            byte[] bytes = answer.body().getBytes(StandardCharsets.UTF_8);
            answer.headers().forEach(exchange.getResponseHeaders()::add);
            exchange.sendResponseHeaders(answer.status(), bytes.length);
            if (answer == Answer.STALL) {
                exchange.getResponseBody().flush();
                return;
            }
            exchange.getResponseBody().write(bytes);
        }
        exchange.close();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
