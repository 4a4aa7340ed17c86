package dev.headstart.impl.location.profit;

import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.location.profit.Site;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Stage;

/**
 * Keeps opening the site that adds most to the profit.
 *
 * <p>Earns at least half of the shifted optimum, and 1 − 1/e of it when all opening costs are equal; with unequal
 * ones that figure is false. O(m²n) at worst. Cornuéjols, Fisher and Nemhauser (1977), in Bumb (2002), section 5.1.2.
 */
public final class GainGreedy extends Greedy {
    /** For the service loader. */
    public GainGreedy() {
        super(
                "max-ufl-greedy",
                Role.onRequest(Stage.CONSTRUCT),
                "Opens the site that adds most; shifted factor 0.5, or 0.632 with equal opening costs.");
    }

    @Override
    double rank(double gain, double cost) {
        return gain - cost;
    }

    @Override
    public Promise promise(ProfitLocation problem, Context context) {
        boolean equal = problem.sites().stream()
                        .mapToDouble(Site::openingCost)
                        .distinct()
                        .count()
                == 1;
        return equal
                ? shifted(GREEDY_FACTOR, "Cornuéjols, Fisher and Nemhauser (1977)", problem, context)
                : shifted(0.5, "Bumb (2002), corrected for unequal opening costs", problem, context);
    }
}
