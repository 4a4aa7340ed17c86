package dev.headstart.erp.internal.odoo;

import dev.headstart.erp.spi.Connection;
import dev.headstart.erp.spi.Reply;
import dev.headstart.erp.spi.Server;
import dev.headstart.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Odoo's two protocols, for one user and company. */
final class OdooClient {
    private static final int PAGE = 1000;

    final long user;
    final long company;
    final String currency;
    private final Connection connection;
    private final Map<String, Object> context = new HashMap<>(Map.of("active_test", false));
    private final Map<String, Set<String>> fields = new HashMap<>();
    /** What every JSON-RPC call starts with; empty under JSON-2. */
    private final List<Object> credentials = new ArrayList<>();

    OdooClient(Connection connection) {
        this.connection = connection;
        Server server = connection.server();
        String secret = connection.secret();
        if (server.user().isPresent()) {
            String database = server.database()
                    .orElseThrow(
                            () -> new InvalidInputException("With a user, the settings for Odoo need a database."));
            user = id(rpc(
                    false, "common", "login", List.of(database, server.user().orElseThrow(), secret)));
            if (user == 0) {
                throw connection.refusal("no such login. Check the database, the user and the password or key.");
            }
            credentials.addAll(List.of(database, user, secret));
        } else {
            connection.header("Authorization", "bearer " + secret);
            server.database().ifPresent(name -> connection.header("X-Odoo-Database", name));
            user = id(call(false, "res.users", "context_get", Map.of()).get("uid"));
        }
        Reply row = connection.company(
                search("res.company", List.of(is("user_ids", "in", List.of(user))), "name currency_id"),
                found -> found.get("name").text());
        company = id(row.get("id"));
        currency = row.get("currency_id").get(1).text();
        context.put("allowed_company_ids", List.of(company));
    }

    static List<Object> is(String field, String operator, Object value) {
        return List.of(field, operator, value);
    }

    /** A record's id, alone or from a reference, which is the id and a name; 0 if it is empty. */
    static long id(Reply value) {
        return (value.isList() ? value.get(0) : value).number().longValue();
    }

    static String key(Reply value) {
        return value.isEmpty() ? "" : Long.toString(id(value));
    }

    List<Object> ofCompany() {
        return is("company_id", "=", company);
    }

    /** The first of these fields that this release's model has. */
    Optional<String> field(String model, String... candidates) {
        Set<String> known = fields.computeIfAbsent(
                model,
                name -> call(false, name, "fields_get", Map.of("attributes", List.of("type")))
                        .names());
        return Arrays.stream(candidates).filter(known::contains).findFirst();
    }

    /** The name that this release gives to a model's unit. */
    String unitField(String model) {
        return field(model, "product_uom_id", "uom_id", "product_uom")
                .orElseThrow(() ->
                        connection.refusal("the model " + model + " has no field for its unit that Headstart knows."));
    }

    /** All records that fit, archived ones too, with their id and these fields, which blanks separate. */
    List<Reply> search(String model, List<?> domain, String names) {
        return connection.pages("id", last -> {
            List<Object> all = new ArrayList<>(domain);
            all.add(is("id", ">", id(last)));
            return call(
                    false,
                    model,
                    "search_read",
                    Map.of("domain", all, "fields", List.of(names.strip().split(" +")), "limit", PAGE, "order", "id"));
        });
    }

    String create(String model, Map<String, ?> values) {
        return key(call(true, model, "create", Map.of("vals_list", List.of(values))));
    }

    void act(String model, String method, long record) {
        call(true, model, method, Map.of("ids", List.of(record)));
    }

    private Reply call(boolean writes, String model, String method, Map<String, ?> arguments) {
        Map<String, Object> named = new HashMap<>(arguments);
        named.put("context", context);
        if (credentials.isEmpty()) {
            return post(writes, "/json/2/" + model + "/" + method, named);
        }
        List<Object> positional = new ArrayList<>();
        for (String first : List.of("ids", "vals_list")) {
            Optional.ofNullable(named.remove(first)).ifPresent(positional::add);
        }
        List<Object> all = new ArrayList<>(credentials);
        all.addAll(List.of(model, method, positional, named));
        return rpc(writes, "object", "execute_kw", all);
    }

    private Reply rpc(boolean writes, String service, String method, List<?> arguments) {
        Map<String, Object> parameters = Map.of("service", service, "method", method, "args", arguments);
        Reply reply =
                post(writes, "/jsonrpc", Map.of("jsonrpc", "2.0", "id", 1, "method", "call", "params", parameters));
        Reply error = reply.get("error");
        if (!error.isEmpty()) {
            throw connection.refusal(error.get("data")
                    .get("message")
                    .or(error.get("message"))
                    .or(error)
                    .text());
        }
        return reply.get("result");
    }

    private Reply post(boolean writes, String path, Object body) {
        return writes ? connection.write("POST", path, body) : connection.read("POST", path, body);
    }
}
