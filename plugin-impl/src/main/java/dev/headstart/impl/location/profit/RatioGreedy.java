package dev.headstart.impl.location.profit;

import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Stage;

/**
 * Keeps opening the site that gains most for each unit of its cost.
 *
 * <p>Earns at least 1 − 1/e of the shifted optimum, on any profits and opening costs. O(m²n) at worst. The argument is
 * that of greedy improvement in Bumb (2002), lemmas 2.3 and 2.4.
 */
public final class RatioGreedy extends Greedy {
    /** For the service loader. */
    public RatioGreedy() {
        super(
                "max-ufl-ratio-greedy",
                Role.byDefault(Stage.CONSTRUCT, 10),
                "Opens the site that gains most for its cost; shifted factor 0.632.");
    }

    @Override
    double rank(double gain, double cost) {
        return gain / cost;
    }

    @Override
    public Promise promise(ProfitLocation problem, Context context) {
        return shifted(GREEDY_FACTOR, "after Bumb (2002), lemmas 2.3 and 2.4", problem, context);
    }
}
