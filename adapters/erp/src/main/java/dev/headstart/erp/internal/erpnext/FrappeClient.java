package dev.headstart.erp.internal.erpnext;

import dev.headstart.erp.spi.Connection;
import dev.headstart.erp.spi.ErpException;
import dev.headstart.erp.spi.Reply;
import dev.headstart.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Frappe's protocol, for one user and company. */
final class FrappeClient {
    private static final int PAGE = 1000;
    /** Frappe's web server takes request lines of 4,094 bytes. */
    private static final int LONGEST_NAME_LIST = 2000;

    final String user;
    final Reply company;
    private final Connection connection;

    FrappeClient(Connection connection) {
        this.connection = connection;
        String token = connection.secret();
        int colon = token.indexOf(':');
        if (colon < 0) {
            throw new InvalidInputException("The secret for ERPNext must be the API key, a colon and the API secret.");
        }
        connection.conceal(token.substring(colon + 1));
        connection.header("Authorization", "token " + token);
        connection.errorText(this::errorText);
        user = connection
                .read("GET", "/api/method/frappe.auth.get_logged_user", null)
                .get("message")
                .text();
        if (user.isEmpty()) {
            throw connection.refusal("no user. Check the system and the url.");
        }
        company = connection.company(
                list("Company", List.of(), "default_currency"),
                row -> row.get("name").text());
    }

    /** The messages for the user are JSON in a string in JSON in a string. */
    private String errorText(Reply body) {
        Reply messages = connection.parse(body.get("_server_messages").text());
        String text = !messages.isList()
                ? ""
                : messages.list().stream()
                        .map(message -> connection
                                .parse(message.text())
                                .get("message")
                                .or(message)
                                .text())
                        .collect(Collectors.joining(" "));
        return text.isBlank() ? body.get("exception").or(body.get("exc_type")).text() : text;
    }

    static List<Object> is(String field, String operator, Object value) {
        return List.of(field, operator, value);
    }

    List<Object> ofCompany() {
        return is("company", "=", company.get("name").text());
    }

    /** All documents that fit, with their {@code name} and these fields, which blanks separate. */
    List<Reply> list(String doctype, List<List<Object>> filters, String fields) {
        return list(doctype, filters, fields, "");
    }

    private List<Reply> list(String doctype, List<List<Object>> filters, String fields, String more) {
        return connection.pages("name", last -> {
            List<List<Object>> all = new ArrayList<>(filters);
            if (!last.isEmpty()) {
                all.add(is("name", ">", last.text()));
            }
            String query =
                    "?fields=" + escaped(List.of(("name " + fields).strip().split(" "))) + "&filters=" + escaped(all)
                            + "&order_by=name%20asc&limit_page_length=" + PAGE + more;
            return connection.read("GET", path(doctype) + query, null).get("data");
        });
    }

    /** The rows of a child table in all documents of a doctype, by their parent's name. */
    Map<String, List<Reply>> children(String doctype, String table, String fields) {
        return children(doctype, table, List.of(is("parenttype", "=", doctype)), fields);
    }

    /** The rows of a child table in these documents, by their parent's name. */
    Map<String, List<Reply>> childrenOf(List<Reply> parents, String doctype, String table, String fields) {
        Map<String, List<Reply>> rows = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (int index = 0; index < parents.size(); index++) {
            names.add(parents.get(index).get("name").text());
            if (index == parents.size() - 1 || escaped(names).length() > LONGEST_NAME_LIST) {
                rows.putAll(children(
                        doctype, table, List.of(is("parenttype", "=", doctype), is("parent", "in", names)), fields));
                names = new ArrayList<>();
            }
        }
        return rows;
    }

    private Map<String, List<Reply>> children(String doctype, String table, List<List<Object>> filters, String fields) {
        return list(table, filters, "parent idx " + fields, "&parent=" + Connection.escape(doctype)).stream()
                .sorted((one, other) ->
                        one.get("idx").number().compareTo(other.get("idx").number()))
                .collect(Collectors.groupingBy(row -> row.get("parent").text()));
    }

    /** The one document of a doctype that holds settings, unless the user may not read it. */
    Optional<Reply> single(String doctype) {
        Reply document;
        try {
            document = connection
                    .read("GET", path(doctype) + "/" + Connection.escape(doctype), null)
                    .get("data");
        } catch (ErpException failure) {
            if (failure.isRefusal()) {
                return Optional.empty();
            }
            throw failure;
        }
        if (document.isEmpty()) {
            throw connection.refusal("no " + doctype + ".");
        }
        return Optional.of(document);
    }

    Reply insert(String doctype, Map<String, ?> document) {
        return connection.write("POST", path(doctype), document).get("data");
    }

    void delete(String doctype, String name) {
        connection.write("DELETE", path(doctype) + "/" + Connection.escape(name), null);
    }

    private static String path(String doctype) {
        return "/api/resource/" + Connection.escape(doctype);
    }

    private String escaped(Object value) {
        return Connection.escape(connection.toJson(value));
    }
}
