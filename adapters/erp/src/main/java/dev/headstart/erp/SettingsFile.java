package dev.headstart.erp;

import dev.headstart.erp.spi.Server;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.Value;
import dev.headstart.problem.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads settings from JSON. The files that they name are relative to the settings file. */
final class SettingsFile {
    private static final String[] MEMBERS = ("system url database user company secretVariable secretFile timeoutSeconds"
                    + " allowHttp orderCost lineCost holdingRate periodDays periods releaseWindow historyDays"
                    + " consumptionDays safetyDays leadTimeDays forecast forecastPeriod warehouses exchangeRates"
                    + " suppliers items")
            .split(" ", -1);

    private final Path file;
    private final Members root;
    private final List<Path> files = new ArrayList<>();

    private SettingsFile(Path file, Value json) {
        this.file = file;
        for (String name : json.entries().keySet()) {
            if (name.matches("(?i)password|secret|token|(api_?)?(key|secret)")) {
                throw new InvalidInputException("Settings hold no " + name + ". Put it in the environment variable"
                        + " HEADSTART_ERP_SECRET, or in a file of its own that secretFile names.");
            }
        }
        root = json.object(MEMBERS);
        files.add(file);
    }

    static Settings read(Path file, @Nullable String tableFormat) {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new InvalidInputException("There is no settings file " + file + ".");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return new SettingsFile(file, TextFile.of(file.toString(), stream).json()).settings(tableFormat);
        } catch (IOException | UncheckedIOException failure) {
            throw new InvalidInputException("Cannot read " + file + ": " + failure.getMessage() + ".", failure);
        } catch (InvalidInputException wrong) {
            throw new InvalidInputException(file + ": " + wrong.getMessage(), wrong);
        }
    }

    private Settings settings(@Nullable String tableFormat) {
        Settings.Builder settings = Settings.builder(root.get("system").text(), server());
        set(root, "orderCost", value -> settings.orderCost(value.number()));
        set(root, "lineCost", value -> settings.lineCost(value.number()));
        set(root, "holdingRate", value -> settings.holdingRate(value.number()));
        set(root, "periodDays", value -> settings.periodDays(value.integer()));
        set(root, "periods", value -> settings.periods(value.integer()));
        set(root, "releaseWindow", value -> settings.releaseWindow(value.integer()));
        set(root, "historyDays", value -> settings.historyDays(value.integer()));
        set(root, "consumptionDays", value -> settings.consumptionDays(value.integer()));
        set(root, "safetyDays", value -> settings.safetyDays(value.integer()));
        set(root, "leadTimeDays", value -> settings.leadTimeDays(value.integer()));
        root.list("warehouses").forEach(name -> settings.warehouse(name.text()));
        entries("exchangeRates").forEach((code, rate) -> rate.locate(() -> settings.exchangeRate(code, rate.number())));
        entries("suppliers").forEach((name, json) -> {
            Members terms = json.object("orderCost", "lineCost", "minOrderValue");
            set(terms, "orderCost", value -> settings.orderCost(name, value.number()));
            set(terms, "lineCost", value -> settings.lineCost(name, value.number()));
            set(terms, "minOrderValue", value -> settings.minOrderValue(name, value.number()));
        });
        entries("items").forEach((code, json) -> {
            Members terms = json.object("supplier", "safetyStock", "multiple", "minOrderQuantity", "leadTimeDays");
            set(terms, "supplier", value -> settings.supplier(code, value.text()));
            set(terms, "safetyStock", value -> settings.safetyStock(code, value.number()));
            set(terms, "multiple", value -> settings.multiple(code, value.number()));
            set(terms, "minOrderQuantity", value -> settings.minOrderQuantity(code, value.number()));
            set(terms, "leadTimeDays", value -> settings.leadTimeDays(code, value.integer()));
        });
        Optional<String> period =
                root.find("forecastPeriod").map(word -> word.choice("day", "week", "month", "quarter"));
        root.find("forecast").ifPresent(name -> settings.forecast(ForecastTable.read(path(name), period, tableFormat)));
        return settings.readFrom(files).build();
    }

    private Server server() {
        Server server = Server.at(root.get("url").text());
        server = root.find("database").map(Value::text).map(server::database).orElse(server);
        server = root.find("user").map(Value::text).map(server::user).orElse(server);
        server = root.find("company").map(Value::text).map(server::company).orElse(server);
        server = root.find("allowHttp").map(Value::bool).map(server::allowHttp).orElse(server);
        server = root.find("timeoutSeconds")
                .map(seconds -> Duration.ofMillis((long) (1000 * Math.min(seconds.number(), 1e6))))
                .map(server::timeout)
                .orElse(server);
        if (!root.has("secretFile")) {
            return root.find("secretVariable")
                    .map(Value::text)
                    .map(server::secretVariable)
                    .orElse(server);
        } else if (root.has("secretVariable")) {
            throw root.error("has both a secretFile and a secretVariable. Keep one.");
        }
        Path secret = path(root.get("secretFile"));
        return server.secret(() -> {
            try {
                return Files.readString(secret);
            } catch (IOException failure) {
                // Neither the name nor the cause is shown, in case the secret itself was given as the name.
                throw new InvalidInputException("The secretFile that " + file + " names "
                        + (Files.exists(secret) ? "cannot be read as UTF-8 text." : "does not exist."));
            }
        });
    }

    private Path path(Value name) {
        try {
            Path path = file.resolveSibling(name.text());
            files.add(path);
            return path;
        } catch (InvalidPathException wrong) {
            throw name.error("is not the name of a file.");
        }
    }

    private Map<String, Value> entries(String member) {
        return root.find(member).map(Value::entries).orElse(Map.of());
    }

    private static void set(Members members, String name, Function<Value, Settings.Builder> setter) {
        members.stated(name).ifPresent(value -> value.locate(() -> setter.apply(value)));
    }
}
