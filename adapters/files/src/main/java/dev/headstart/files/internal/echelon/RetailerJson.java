package dev.headstart.files.internal.echelon;

import dev.headstart.files.internal.periods.PeriodJson;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.echelon.Retailer;

/** The members that a retailer has in both problem types. */
public final class RetailerJson {
    private RetailerJson() {}

    /** Reads all but the position. */
    public static Retailer read(Members members) {
        Retailer named = Retailer.named(members.get("id").text());
        return named.orderCost(members.stated("orderCost")
                        .map(cost -> PeriodJson.costs(cost, "The orderCost of " + named))
                        .orElse(PeriodCosts.ZERO))
                .holdingCost(PeriodJson.costs(members.get("holdingCost"), "The holdingCost of " + named))
                .demand(PeriodJson.quantities(members.get("demand"), "The demand of " + named));
    }

    /** Writes all but the position. */
    public static void write(Retailer retailer, int periods, JsonOutput out) {
        out.put("id", retailer.id());
        PeriodJson.put(out, "orderCost", retailer.orderCost(), periods);
        PeriodJson.put(out, "holdingCost", retailer.holdingCost(), periods);
        PeriodJson.put(out, "demand", retailer.demand(), periods);
    }
}
