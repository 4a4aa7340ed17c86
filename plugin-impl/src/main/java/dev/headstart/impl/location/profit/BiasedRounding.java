package dev.headstart.impl.location.profit;

import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.location.profit.Selection;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Rounds the LP with every site's chance raised towards 1, by conditional expectations.
 *
 * <p>Earns at least 2(√2 − 1) of the shifted value of the fractional point, on any profits. That point comes from the
 * volume algorithm, so the factor is stated once the checked bound confirms it. O(m²n) at worst. Ageev and Sviridenko
 * (1999), in Bumb (2002), section 5.1.2.
 */
public final class BiasedRounding extends ProfitAlgorithm {
    /** For the service loader. */
    public BiasedRounding() {
        super(
                "max-ufl-ageev-sviridenko",
                Role.onRequest(Stage.ROUND),
                "Rounds the LP with a bias towards opening; shifted factor 0.828.");
    }

    @Override
    public Applicability applicability(ProfitLocation problem) {
        return oneLevel(problem);
    }

    @Override
    public Promise promise(ProfitLocation problem, Context context) {
        return shifted(0.828, "Ageev and Sviridenko (1999)", problem, context).onlyIfChecked();
    }

    @Override
    public void run(ProfitLocation problem, Run<Selection> run) {
        Menu menu = Menu.of(problem, run);
        offer(
                menu,
                Lottery.of(menu, PricedMenu.solved(menu, run), 2 * (Math.sqrt(2) - 1))
                        .decide(run),
                run);
    }
}
