package dev.headstart.benchmark.erp;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.function.Predicate;

/** A relay on loopback in front of Tryton, to act when Tryton has done a call and its client has not yet heard. */
public final class Relay implements AutoCloseable {
    private final HttpServer relay;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String tryton;
    private final Predicate<String> delivers;

    /** Starts a relay. It passes on an answer if the predicate holds for the body of the call. */
    public Relay(String tryton, Predicate<String> delivers) throws IOException {
        this.tryton = tryton;
        this.delivers = delivers;
        relay = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        relay.createContext("/", this::pass);
        relay.start();
    }

    /** The address to call. */
    public String url() {
        return "http://127.0.0.1:" + relay.getAddress().getPort();
    }

    private void pass(HttpExchange exchange) throws IOException {
        try (exchange) {
            String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
            HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(tryton + exchange.getRequestURI()))
                    .header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(body));
            if (exchange.getRequestHeaders().containsKey("Authorization")) {
                request.header("Authorization", exchange.getRequestHeaders().getFirst("Authorization"));
            }
            HttpResponse<byte[]> response = client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                    .join();
            if (delivers.test(body)) {
                exchange.sendResponseHeaders(response.statusCode(), response.body().length);
                exchange.getResponseBody().write(response.body());
            }
        }
    }

    @Override
    public void close() {
        relay.stop(0);
    }
}
