package dev.headstart.files.internal.warehouse;

import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Reading;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.TextFormat;
import dev.headstart.files.spi.Tokens;
import dev.headstart.problem.Problem;
import dev.headstart.replenishment.PeriodQuantities;
import dev.headstart.replenishment.Periods;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The layout of the one-warehouse multi-retailer benchmarks: {@code retailers periods id}; then {@code 0 holding} and
 * the warehouse's order costs; then for each retailer {@code number holding}, its order costs and its demands.
 */
public final class OwmrFormat implements TextFormat {
    @Override
    public String name() {
        return "owmr";
    }

    @Override
    public String description() {
        return "One warehouse and many retailers, with order costs and demands by period";
    }

    @Override
    public Match detect(TextFile file) {
        List<List<String>> lines = file.firstLines();
        if (lines.size() < 6 || lines.get(0).size() != 3 || !starts(lines.get(1), "0") || !starts(lines.get(3), "1")) {
            return Match.NO;
        }
        Tokens tokens = file.tokens();
        int retailers = tokens.nextCount("the number of retailers");
        int periods = tokens.nextCount("the number of periods");
        boolean fits = lines.get(2).size() == periods && tokens.remaining() == 1 + words(retailers, periods);
        return fits ? Match.CERTAIN : Match.POSSIBLE;
    }

    private static boolean starts(List<String> line, String number) {
        return line.size() == 2 && line.get(0).equals(number);
    }

    private static long words(int retailers, int periods) {
        return 2L + periods + retailers * (2 + 2L * periods);
    }

    @Override
    public Problem<?> read(TextFile file, Reading reading) {
        Tokens tokens = file.tokens();
        int retailers = tokens.nextCount("the number of retailers");
        int periods = Periods.requireCount(tokens.nextCount("the number of periods"));
        tokens.next("the instance's id");
        tokens.require(
                words(retailers, periods),
                Phrases.count(retailers, "retailer") + " and " + Phrases.count(periods, "period"));
        if (tokens.nextCount("the warehouse's number") != 0) {
            throw tokens.error("the warehouse's number must be 0.");
        }
        WarehouseRetailer.Builder builder = WarehouseRetailer.builder(periods)
                .warehouseHoldingCost(tokens.nextCost("the warehouse's holding cost"))
                .warehouseOrderCost(costs(tokens, periods, "an order cost of the warehouse"));
        for (int count = 0; count < retailers; count++) {
            Retailer named = Retailer.named(Integer.toString(tokens.nextCount("a retailer's number")));
            Retailer priced = named.holdingCost(tokens.nextCost("the holding cost of " + named))
                    .orderCost(costs(tokens, periods, "an order cost of " + named));
            String what = "a demand of " + named;
            List<BigDecimal> demand = new ArrayList<>(periods);
            while (demand.size() < periods) {
                demand.add(tokens.nextDecimal(what));
            }
            builder.retailer(priced.demand(PeriodQuantities.of(demand, "The demand of " + named)));
        }
        tokens.finish(reading);
        return builder.build();
    }

    private static double[] costs(Tokens tokens, int periods, String what) {
        double[] costs = new double[periods];
        Arrays.setAll(costs, period -> tokens.nextCost(what));
        return costs;
    }
}
