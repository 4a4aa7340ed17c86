package dev.headstart.location.facility;

import dev.headstart.internal.Effort;
import dev.headstart.internal.Threads;
import dev.headstart.internal.Wording;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The checker of facility location. It hands each kind of evidence to the class that understands it. */
final class NetworkChecker implements Checker<Assignment>, Threads.Borrower {
    private final FacilityLocation problem;
    private final Thresholds thresholds;
    private final ShortageCheck shortages;
    private @Nullable CostRange range;
    private Threads threads = Threads.NONE;

    NetworkChecker(FacilityLocation problem, Thresholds thresholds) {
        this.problem = problem;
        this.thresholds = thresholds;
        shortages = new ShortageCheck(problem, thresholds);
    }

    @Override
    public void borrow(Threads lent) {
        threads = lent;
    }

    CostRange range() {
        if (range == null) {
            range = new CostRange(problem, threads, thresholds);
        }
        return range;
    }

    @Override
    public Evaluation evaluate(Assignment plan) {
        return new PlanCheck(problem, plan.on(problem)).evaluate();
    }

    /** A shortage that is plain to see, or else each customer's least cost as its price. */
    @Override
    public Witness firstWitness() {
        List<Shortage> suspects = new ArrayList<>(List.of(Shortage.of(), Shortage.of(range().stranded())));
        // Without limits, only the stranded can go short. That spares a usual problem a pass over its pairs.
        if (problem.maxOpen().isPresent() || shortages.hasCapacities()) {
            suspects.add(shortages.ofEveryone());
        }
        for (Shortage suspect : suspects) {
            if (shortages.explain(suspect).isPresent()) {
                return suspect;
            }
        }
        return range().leastPrices();
    }

    @Override
    public Proof prove(Witness witness) {
        if (witness instanceof Shortage shortage) {
            return new Proof.Infeasible(shortages
                    .explain(shortage)
                    .orElseThrow(() -> new InvalidInputException(
                            "The witness names a shortage, but the sites that reach those customers suffice.")));
        }
        double bound = bound(problem, range(), witness);
        if (bound > range().dearestPlan()) {
            return new Proof.Infeasible(shortages.explainConflict());
        }
        return new Proof.Bound(range().roundUp(bound));
    }

    /** The bound that a witness of any kind but a shortage proves, before it is raised to the unit of cost. */
    static double bound(FacilityLocation problem, CostRange range, Witness witness) {
        Effort effort = Effort.upTo(range.thresholds.steps());
        if (witness instanceof CutPrices cutPrices) {
            return new CutCheck(problem, cutPrices, effort).bound();
        }
        if (witness instanceof CoverLog log) {
            return new CoverLogCheck(problem, effort).bound(log);
        }
        if (witness instanceof Prices prices) {
            return new PriceCheck(problem, range, prices, new Case(problem)).bound(prices);
        }
        return new TreeCheck(problem, range, asTree(witness), effort).bound();
    }

    /** The prices of such a witness that hold for all plans. A log has none, so the least costs stand in. */
    static Prices rootPrices(CostRange range, Witness witness) {
        if (witness instanceof CutPrices cutPrices) {
            return cutPrices.prices();
        }
        if (witness instanceof Prices prices) {
            return prices;
        }
        return witness instanceof CoverLog
                ? range.leastPrices()
                : asTree(witness).root();
    }

    private static PriceTree asTree(Witness witness) {
        if (witness instanceof PriceTree tree) {
            return tree;
        }
        throw new InvalidInputException("A witness of the kind " + Wording.quote(witness.kind()) + " ("
                + witness.getClass().getName() + ") gives no bound for facility location.");
    }
}
