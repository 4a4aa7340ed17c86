package dev.headstart.benchmark.scale;

import dev.headstart.benchmark.Table;
import dev.headstart.location.facility.FacilityLocation;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The benchmark {@code scale}: networks that no MIP solver can load, each certified to 1% and verified. */
public final class Main {
    private static final String HEAP = "2g";
    private static final double GAP = 0.01;
    private static final int SITES = 5_000;
    private static final int CUSTOMERS = 200_000;
    private static final int AIM = 200;

    private Main() {}

    /** Takes the data folder, and then the sections to run if not all: billion, capacities, usa, growth, million. */
    public static void main(String[] arguments) {
        List<String> wanted = List.of(arguments).subList(1, arguments.length);
        if (wanted.isEmpty() || wanted.contains("billion")) {
            billion();
        }
        if (wanted.isEmpty() || wanted.contains("capacities")) {
            capacities();
        }
        if (wanted.isEmpty() || wanted.contains("usa")) {
            usa(Path.of(arguments[0]));
        }
        if (wanted.isEmpty() || wanted.contains("growth")) {
            growth();
        }
        if (wanted.isEmpty() || wanted.contains("million")) {
            Table table = table("10,000 sites x 1,000,000 customers");
            FacilityLocation network =
                    Country.TOWNS.network(10_000, 1_000_000, 2 * AIM, false).build();
            row(table, "towns", Trial.of(network, HEAP, "--gap", "1%"));
        }
    }

    private static void billion() {
        Table table = table("5,000 sites x 200,000 customers");
        for (int aim : new int[] {AIM / 10, 5 * AIM}) {
            row(table, "uniform", trial(Country.UNIFORM.network(SITES, CUSTOMERS, aim, false)));
        }
        row(table, "towns", trial(Country.TOWNS.network(SITES, CUSTOMERS, AIM, false)));
        row(
                table,
                "towns, `maxOpen`",
                trial(Country.TOWNS.network(SITES, CUSTOMERS, AIM, false).maxOpen(AIM / 4)));
    }

    private static void capacities() {
        Table table = table("The same with capacities and single sourcing, for at most 40 s");
        for (Country country : Country.values()) {
            FacilityLocation network =
                    country.network(SITES, CUSTOMERS, AIM, true).build();
            row(table, name(country), Trial.of(network, HEAP, "--gap", "1%", "--time-limit", "40s"));
        }
    }

    private static String name(Country country) {
        return country.name().toLowerCase(Locale.ROOT);
    }

    private static void usa(Path data) {
        Table table = table("usa13509, every point a site");
        String file = data.resolve("tsplib").resolve("usa13509.tsp.gz").toString();
        for (String parameter : List.of("openingCost=100000", "openingCost=3000000", "p=20", "p=1000")) {
            List<String> input = List.of(file, "--format", "tsplib:" + parameter);
            row(table, "`" + parameter + "`", Trial.of(input, HEAP, "--gap", "1%"));
        }
    }

    private static void growth() {
        Table table = Table.titled(
                "Customers and threads, on 5,000 sites",
                "network",
                "20,000 customers",
                "200,000",
                "times as long",
                "on one thread",
                "two are faster by",
                "plan");
        for (Country country : Country.values()) {
            Trial tenth = trial(country.network(SITES, CUSTOMERS / 10, AIM, false));
            FacilityLocation network =
                    country.network(SITES, CUSTOMERS, AIM, false).build();
            Trial two = Trial.of(network, HEAP, "--gap", "1%", "--threads", "2");
            Trial one = Trial.of(network, HEAP, "--gap", "1%", "--threads", "1");
            double growth = two.solving() / tenth.solving();
            double speedUp = one.solving() / two.solving();
            table.row(
                    name(country),
                    time(tenth.solving()),
                    time(two.solving()),
                    Table.decimal(growth, 1) + " (" + Table.target("15", growth < 15) + ")",
                    time(one.solving()),
                    Table.decimal(speedUp, 2) + " (" + Table.target("1.6", speedUp >= 1.6) + ")",
                    one.planHash() == two.planHash() ? "the same" : "**different**");
        }
    }

    private static Trial trial(FacilityLocation.Builder network) {
        return Trial.of(network.build(), HEAP, "--gap", "1%");
    }

    private static Table table(String title) {
        return Table.titled(title, "network", "open sites", "gap", "target", "solving", "whole `solve`", "`verify`");
    }

    private static void row(Table table, String name, Trial trial) {
        table.row(
                name,
                trial.open(),
                Table.decimal(100 * trial.gap(), 2) + "%",
                Table.target("1%", trial.gap() <= GAP),
                time(trial.solving()),
                time(trial.whole()),
                time(trial.verifying()));
    }

    private static String time(double seconds) {
        return Table.decimal(seconds, 1) + " s";
    }
}
