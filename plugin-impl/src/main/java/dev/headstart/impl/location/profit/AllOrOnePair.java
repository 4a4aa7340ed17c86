package dev.headstart.impl.location.profit;

import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.location.profit.Selection;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.Arrays;

/**
 * Takes the better of opening everything and opening the best single hub and site.
 *
 * <p>Earns at least half of the shifted optimum on any profits: the two shifted values add up to at least the shifted
 * first bound, which is the best profits less the cheapest hub and site. One pass over the profits.
 */
public final class AllOrOnePair extends ProfitAlgorithm {
    /** For the service loader. */
    public AllOrOnePair() {
        super(
                "max-two-level-simple",
                Role.byDefault(Stage.CONSTRUCT, 10),
                "Opens everything, or the best hub and site; shifted factor 0.5.");
    }

    @Override
    public Applicability applicability(ProfitLocation problem) {
        return twoLevels(problem);
    }

    @Override
    public Promise promise(ProfitLocation problem, Context context) {
        return shifted(0.5, "after Bumb (2002), section 5.2", problem, context);
    }

    @Override
    public void run(ProfitLocation problem, Run<Selection> run) {
        offerBoth(Menu.of(problem, run), run);
        run.offer(run.best().orElseThrow(), promise(problem, run));
    }

    static void offerBoth(Menu menu, Run<Selection> run) {
        boolean[] all = new boolean[menu.places];
        Arrays.fill(all, true);
        run.offer(menu.plan(all));
        run.offer(menu.plan(menu.bestPair()));
    }
}
