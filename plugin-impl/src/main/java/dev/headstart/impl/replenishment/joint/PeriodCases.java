package dev.headstart.impl.replenishment.joint;

import dev.headstart.impl.branching.Case;
import dev.headstart.impl.branching.Examiner;
import dev.headstart.impl.branching.Search;
import dev.headstart.impl.branching.Subject;
import dev.headstart.problem.Witness;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.replenishment.joint.OrderPrices;
import dev.headstart.replenishment.joint.PeriodTree;
import dev.headstart.spi.Run;

/** Divides the plans by whether a period is without an order, of anything or of one item. */
final class PeriodCases implements Subject<PeriodTree.Node, PeriodCases.Evidence> {
    private static final int MOST_EXAMINERS = 32;
    /** Each examiner has a relaxation of its own, and together they may have about this many shares. */
    private static final long SHARES_IN_ALL = 500_000;

    /** A case's prices: as the volume algorithm holds them, to go on from, and as the checker reads them. */
    static final class Evidence {
        final double[] prices;
        final OrderPrices witness;

        Evidence(double[] prices, OrderPrices witness) {
            this.prices = prices;
            this.witness = witness;
        }
    }

    /** What lasts from turn to turn. */
    private record Memory(Search<PeriodTree.Node, Evidence> search) {}

    private final JointReplenishment problem;
    private final ItemPlanner planner;
    private final Relaxation undivided;
    private final Run<OrderPlan> run;

    PeriodCases(JointReplenishment problem, Run<OrderPlan> run) {
        this.problem = problem;
        this.run = run;
        planner = ItemPlanner.of(problem, run);
        undivided = Relaxation.of(problem, run);
    }

    /** Grows the solve's tree, and says whether it can usefully grow more. */
    boolean grow(long budget) {
        Memory memory = run.shared(Memory.class, () -> {
            Evidence root = new Evidence(undivided.volume().prices(), undivided.witness());
            long room = Math.min(Search.LARGEST_WITNESS, PeriodTree.mostLeaves(problem) * numbersPerCase());
            return new Memory(new Search<>(root, room));
        });
        return memory.search().takeTurn(this, budget, run);
    }

    @Override
    public Examiner<PeriodTree.Node, Evidence> newExaminer() {
        return new PeriodExaminer(planner.twin(), undivided, run);
    }

    @Override
    public int mostExaminers() {
        return (int) Math.max(1, Math.min(MOST_EXAMINERS, SHARES_IN_ALL / numbersPerCase()));
    }

    @Override
    public long numbersPerCase() {
        Market market = planner.market;
        return (market.articles.length + (market.capacitated ? 2L : 0L)) * market.periods + 1;
    }

    /** It is a little above what is needed, for the checker's rounding. */
    @Override
    public double cutoff() {
        return run.bestCost() * (1 - run.gapTarget() + 1e-8);
    }

    @Override
    public Witness witness(Case<PeriodTree.Node, Evidence> root) {
        return PeriodTree.of(root.steps(split -> split, leaf -> new PeriodTree.Leaf(leaf.witness)));
    }
}
