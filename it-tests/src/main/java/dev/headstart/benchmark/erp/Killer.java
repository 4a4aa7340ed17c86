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
import java.util.concurrent.CompletableFuture;

/**
 * A relay on loopback in front of Tryton. It kills its client at the worst moment: when Tryton has saved a purchase,
 * and before the client hears of it.
 */
final class Killer implements AutoCloseable {
    final CompletableFuture<Process> victim = new CompletableFuture<>();
    private final HttpServer relay;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String tryton;
    private int purchasesLeft;

    Killer(String tryton, int purchases) throws IOException {
        this.tryton = tryton;
        purchasesLeft = purchases;
        relay = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        relay.createContext("/", this::pass);
        relay.start();
    }

    String url() {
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
            if (body.contains("model.purchase.purchase.create") && --purchasesLeft == 0) {
                victim.join().destroyForcibly().onExit().join();
            } else {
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
