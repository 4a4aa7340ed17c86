package dev.headstart.benchmark.scale;

import dev.headstart.benchmark.FreshJvm;
import dev.headstart.benchmark.Table;
import dev.headstart.location.facility.FacilityLocation;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The benchmark {@code scale}: networks that no MIP solver can load, each certified to 1% and verified. */
public final class Main {
    static final double GAP = 0.01;
    static final int SITES = 5_000;
    static final int CUSTOMERS = 200_000;
    static final int AIM = 200;

    private static final String HEAP = "2g";
    private static final List<String> SECTIONS =
            List.of("billion", "usa", "million", "capacities", "growth", "threads");

    private Main() {}

    /** Takes the data folder, and then the sections to run if not all. */
    public static void main(String[] arguments) {
        List<String> wanted = arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : SECTIONS;
        if (arguments.length == 0 || !SECTIONS.containsAll(wanted)) {
            throw new IllegalArgumentException("Give the data folder, and then any of " + SECTIONS + ".");
        }
        for (String section : wanted) {
            switch (section) {
                case "billion" -> billion();
                case "usa" -> usa(Path.of(arguments[0]));
                case "million" -> million();
                case "capacities" -> capacities();
                case "growth" -> growth();
                default -> threads();
            }
        }
    }

    private static void million() {
        Table table = table("10,000 sites x 1,000,000 customers");
        row(table, "towns", trial(Country.TOWNS.network(10_000, 1_000_000, 2 * AIM, false)));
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
        Table table = table("5,000 x 200,000 with capacities and single sourcing, for at most 40 s");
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
                "Ten times the customers", "network", "20,000 customers", "200,000", "times as long", "target");
        for (Country country : Country.values()) {
            double tenth =
                    trial(country.network(SITES, CUSTOMERS / 10, AIM, false)).solving();
            double whole = trial(country.network(SITES, CUSTOMERS, AIM, false)).solving();
            table.row(
                    name(country),
                    time(tenth),
                    time(whole),
                    Table.decimal(whole / tenth, 1),
                    Table.target("15", whole < 15 * tenth));
        }
    }

    private static void threads() {
        Table table = Table.titled("Two threads against one", "network", "one", "two", "times faster", "target");
        for (Country country : Country.values()) {
            FacilityLocation network =
                    country.network(SITES, CUSTOMERS, AIM, false).build();
            Trial one = Trial.of(network, HEAP, "--gap", "1%", "--threads", "1");
            Trial two = Trial.of(network, HEAP, "--gap", "1%", "--threads", "2");
            if (one.planHash() != two.planHash() || one.gap() != two.gap()) {
                throw new IllegalStateException("The threads changed the result on " + name(country) + ".");
            }
            speedUp(table, name(country) + ", cold", one.solving(), two.solving());
            String[] warm =
                    FreshJvm.lastLine(HEAP, WarmSolves.class, country.name()).split(" ", -1);
            speedUp(table, name(country) + ", warm", Double.parseDouble(warm[0]), Double.parseDouble(warm[1]));
        }
    }

    private static void speedUp(Table table, String name, double one, double two) {
        table.row(name, time(one), time(two), Table.decimal(one / two, 2), Table.target("1.6", one >= 1.6 * two));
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
