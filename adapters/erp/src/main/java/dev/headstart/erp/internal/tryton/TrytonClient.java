package dev.headstart.erp.internal.tryton;

import dev.headstart.erp.spi.Connection;
import dev.headstart.erp.spi.ErpException;
import dev.headstart.erp.spi.Reply;
import dev.headstart.problem.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tryton's protocol and typed values, for one user and company. */
public final class TrytonClient {
    private static final int PAGE = 1000;

    private final Connection connection;
    private final String path;
    private final Map<String, Object> context = new HashMap<>();
    private final long user;

    /** Logs in. */
    public TrytonClient(Connection connection) {
        this.connection = connection;
        if (connection.server().database().isEmpty()
                || connection.server().user().isEmpty()) {
            throw new InvalidInputException("The settings for Tryton need a database and a user.");
        }
        String name = connection.server().user().orElseThrow();
        path = "/" + Connection.escape(connection.server().database().orElseThrow()) + "/";
        Reply login = result(connection.read(
                "POST", path, envelope("common.db.login", List.of(name, Map.of("password", connection.secret())))));
        if (login.get(1).isEmpty()) {
            throw connection.refusal("no session. Check the system, the user and the password.");
        }
        user = id(login.get(0));
        String token = name + ":" + user + ":" + connection.conceal(login.get(1).text());
        connection.header(
                "Authorization",
                "Session "
                        + connection.conceal(
                                Base64.getEncoder().encodeToString(token.getBytes(StandardCharsets.UTF_8))));
    }

    /** The user's id. */
    public long user() {
        return user;
    }

    /** Works for the company that the settings name from now on, and gives its {@code id} and {@code currency.code}. */
    public Reply enterCompany() {
        Reply allowed = read("res.user.get_preferences", Map.of(), false).get("companies");
        List<Long> ids = allowed.list().stream().map(TrytonClient::id).toList();
        Reply company = connection.company(
                search("company.company", List.of(is("id", "in", ids)), "rec_name", "currency.code"),
                row -> row.get("rec_name").text());
        context.put("company", id(company.get("id")));
        return company;
    }

    /** All active records that fit, by id. */
    public List<Reply> search(String model, List<?> domain, String... fields) {
        return search(model, Map.of(), domain, fields);
    }

    /** All records that fit, by id, read in a further context. */
    public List<Reply> search(String model, Map<String, ?> more, List<?> domain, String... fields) {
        return connection.pages(
                "id",
                last -> read(
                        model + ".search_read",
                        more,
                        List.of(domain, is("id", ">", id(last))),
                        0,
                        PAGE,
                        List.of(List.of("id", "ASC")),
                        List.of(fields)));
    }

    /** Calls a model's method that changes nothing. */
    public Reply read(String method, Map<String, ?> more, Object... arguments) {
        return result(connection.read("POST", path, call(method, more, arguments)));
    }

    /** Calls a model's method, once. */
    public Reply write(String method, Map<String, ?> more, Object... arguments) {
        return result(connection.write("POST", path, call(method, more, arguments)));
    }

    /** Ends the session, if the server is still there. */
    public boolean logOut() {
        try {
            connection.write("POST", path, envelope("common.db.logout", List.of()));
            return true;
        } catch (ErpException gone) {
            return false;
        }
    }

    private Map<String, Object> call(String method, Map<String, ?> more, Object[] arguments) {
        Map<String, Object> whole = new HashMap<>(context);
        whole.putAll(more);
        List<Object> parameters = new ArrayList<>(Arrays.asList(arguments));
        parameters.add(whole);
        return envelope("model." + method, parameters);
    }

    /** Any further member, such as {@code jsonrpc}, would change the form of the reply. */
    private static Map<String, Object> envelope(String method, List<?> parameters) {
        return Map.of("id", 1, "method", method, "params", parameters);
    }

    private Reply result(Reply reply) {
        Reply error = reply.get("error");
        if (error.isEmpty()) {
            return reply.get("result");
        }
        Reply details = error.get(1);
        // A user's error is its kind and its texts, a warning has its key first, and any other has a traceback second.
        int first = error.get(0).text().equals("UserWarning") ? 1 : 0;
        throw connection.refusal(
                details.isList()
                        ? details.get(first).text() + " "
                                + details.get(first + 1).text()
                        : error.get(0).isEmpty()
                                ? lastLine(details.text(), error)
                                : error.get(0).text());
    }

    private static String lastLine(String traceback, Reply error) {
        return traceback
                .strip()
                .lines()
                .reduce((earlier, later) -> later)
                .orElse("a failure without words, " + error.text() + ". See the server's log.");
    }

    /** A clause of a domain. */
    public static List<Object> is(String field, String operator, Object value) {
        return List.of(field, operator, value);
    }

    /** A record's id. */
    public static long id(Reply value) {
        return value.number().longValue();
    }

    /** A date as Tryton takes it. */
    public static Map<String, Object> typed(LocalDate day) {
        return Map.of(
                "__class__", "date", "year", day.getYear(), "month", day.getMonthValue(), "day", day.getDayOfMonth());
    }

    /** A decimal as Tryton takes it. */
    public static Map<String, Object> typed(BigDecimal number) {
        return Map.of("__class__", "Decimal", "decimal", number.toPlainString());
    }

    /** The day of a date or a time. */
    public static @Nullable LocalDate date(Reply value) {
        return value.isEmpty()
                ? null
                : LocalDate.of((int) id(value.get("year")), (int) id(value.get("month")), (int) id(value.get("day")));
    }

    /** The units of {@code to} in one of {@code from}, both with their rate and factor. */
    static BigDecimal conversion(Reply from, Reply to) {
        return size(from).divide(size(to), MathContext.DECIMAL64);
    }

    /** One of rate and factor is the other's inverse, cut to twelve decimals. The one with fewer digits is exact. */
    private static BigDecimal size(Reply unit) {
        BigDecimal factor = unit.get("factor").number().stripTrailingZeros();
        BigDecimal rate = unit.get("rate").number().stripTrailingZeros();
        if (factor.signum() == 0) {
            return BigDecimal.ONE;
        }
        return rate.precision() < factor.precision() ? BigDecimal.ONE.divide(rate, MathContext.DECIMAL128) : factor;
    }
}
