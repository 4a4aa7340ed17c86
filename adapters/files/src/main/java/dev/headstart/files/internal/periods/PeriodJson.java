package dev.headstart.files.internal.periods;

import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Value;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.PeriodQuantities;
import java.util.Locale;
import java.util.stream.IntStream;

/** Members that are one number for the whole horizon, or an array with one for each period. */
public final class PeriodJson {
    private PeriodJson() {}

    /** Reads costs, where {@code what} starts an error message: {@code The orderCost of item "bolt"}. */
    public static PeriodCosts costs(Value json, String what) {
        return json.isArray() ? PeriodCosts.of(json.numbers(), what) : PeriodCosts.of(json.number(), what);
    }

    /** Reads quantities. */
    public static PeriodQuantities quantities(Value json, String what) {
        return json.isArray() ? PeriodQuantities.of(json.decimals(), what) : PeriodQuantities.of(json.decimal(), what);
    }

    /** Writes costs in the form in which they were given. */
    public static void put(JsonOutput out, String name, PeriodCosts costs, int periods) {
        if (costs.isUniform()) {
            out.put(name, costs.at(0));
        } else {
            out.put(name, costs.toArray(periods));
        }
    }

    /** Writes quantities in the form in which they were given. */
    public static void put(JsonOutput out, String name, PeriodQuantities quantities, int periods) {
        if (quantities.isUniform()) {
            out.put(name, quantities.at(0));
        } else {
            out.array(name, IntStream.range(0, periods).mapToObj(quantities::at).toList(), out::add);
        }
    }

    /** A summary line that compares a cost with that of a simpler way to plan, such as "lot-for-lot". */
    public static String saving(double cost, double baseline, String label) {
        double saved = Math.abs(baseline - cost) <= 1e-9 * baseline ? 0 : baseline - cost;
        String share = baseline > 0 ? String.format(Locale.ROOT, " (%.1f%%)", 100 * Math.abs(saved) / baseline) : "";
        return (saved < 0 ? "Costs " : "Saves ") + Phrases.number(Math.abs(saved)) + share
                + (saved < 0 ? " more than " : " over ") + label + ", which costs " + Phrases.number(baseline) + ".";
    }
}
