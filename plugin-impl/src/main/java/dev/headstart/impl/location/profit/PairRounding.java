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
 * Rounds the LP of hubs and sites with every chance raised towards 1, by the estimates of {@link Lottery}.
 *
 * <p>Earns at least 0.47 of the shifted optimum, on any profits. The rounding can leave a level empty, which the paper
 * does not cover, so the plans of {@link AllOrOnePair} are offered too. O(m²n) after the LP. Bumb (2002), section
 * 5.2.2.
 */
public final class PairRounding extends ProfitAlgorithm {
    private static final double FACTOR = 0.47;

    /** For the service loader. */
    public PairRounding() {
        super(
                "max-two-level-rounding",
                Role.onRequest(Stage.ROUND),
                "Rounds the LP of hubs and sites; shifted factor 0.47.");
    }

    @Override
    public Applicability applicability(ProfitLocation problem) {
        return twoLevels(problem);
    }

    @Override
    public Promise promise(ProfitLocation problem, Context context) {
        return shifted(FACTOR, "Bumb (2002)", problem, context);
    }

    @Override
    public void run(ProfitLocation problem, Run<Selection> run) {
        Menu menu = Menu.of(problem, run);
        run.offer(
                menu.plan(Lottery.of(menu, PricedMenu.solved(menu, run), FACTOR).decide(run)));
        AllOrOnePair.offerBoth(menu, run);
        run.offer(run.best().orElseThrow(), promise(problem, run));
    }
}
