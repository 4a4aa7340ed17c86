package dev.headstart.impl.location.profit;

import dev.headstart.impl.catalogue.ListedAlgorithm;
import dev.headstart.location.profit.Margins;
import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.location.profit.Selection;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import java.util.Arrays;

/** What the algorithms for profit location have in common. */
abstract class ProfitAlgorithm extends ListedAlgorithm<ProfitLocation, Selection> {
    static final Promise CUT_SHORT =
            Promise.none("The run was stopped before the algorithm with the factor had ended.");

    /** Just under 1 − 1/e. */
    static final double GREEDY_FACTOR = 0.632;

    ProfitAlgorithm(String id, Role role, String description) {
        super(ProfitLocation.TYPE, id, role, description);
    }

    static Promise shifted(double factor, String source, ProfitLocation problem, Context context) {
        Menu menu = Menu.of(problem, context);
        return menu.isComplete ? Promise.factor(factor, source).shiftedBy(menu.shift()) : CUT_SHORT;
    }

    /**
     * Offers these places. The proofs let customers keep their worst profit when nothing opens; where that is the
     * best that they find, the best single pair is optimal, and the worst profits are its witness.
     */
    final void offer(Menu menu, boolean[] open, Run<Selection> run) {
        boolean ended = !run.shouldStop();
        run.offer(menu.plan(open));
        if (Arrays.equals(open, menu.nothingOpen())) {
            run.offer(menu.plan(menu.bestPair()));
            run.offer(Margins.of(menu.worst));
        }
        run.offer(run.best().orElseThrow(), ended ? promise(menu.problem, run) : CUT_SHORT);
    }

    /** The menu, once the run has a plan. */
    static Menu prepared(ProfitLocation problem, Run<Selection> run) {
        Menu menu = Menu.of(problem, run);
        if (run.best().isEmpty()) {
            run.offer(menu.plan(menu.bestPair()));
        }
        return menu;
    }

    static Applicability oneLevel(ProfitLocation problem) {
        return problem.hubCount() == 0
                ? Applicability.applies()
                : Applicability.no("It is for one level, but the problem has the hub \""
                        + problem.hubs().get(0).id() + "\". Maybe use max-two-level-rounding.");
    }

    static Applicability twoLevels(ProfitLocation problem) {
        return problem.hubCount() > 0
                ? Applicability.applies()
                : Applicability.no(
                        "It is for two levels, but the problem has no hubs. Maybe use max-ufl-ratio-greedy.");
    }
}
