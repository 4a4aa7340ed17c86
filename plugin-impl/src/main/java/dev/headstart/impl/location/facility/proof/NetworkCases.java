package dev.headstart.impl.location.facility.proof;

import dev.headstart.impl.branching.Case;
import dev.headstart.impl.branching.Examiner;
import dev.headstart.impl.branching.Search;
import dev.headstart.impl.branching.Subject;
import dev.headstart.impl.location.facility.network.Completion;
import dev.headstart.impl.location.facility.network.CostScale;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.Relaxation;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.PriceTree;
import dev.headstart.location.facility.Prices;
import dev.headstart.problem.Witness;
import dev.headstart.spi.Run;
import java.util.List;
import java.util.function.Supplier;

/** Divides a network's plans by which sites are open and, under single sourcing, by who serves whom. */
public final class NetworkCases implements Subject<PriceTree.Node, Prices> {
    private static final int MOST_EXAMINERS = 64;
    /** Each examiner has a core and a flow of its own, and together they may hold about this many pairs. */
    private static final long PAIRS_IN_ALL = 2_000_000;

    private static final int PAIRS_PER_CUSTOMER = 100;

    /** The checker takes 5e9 steps, and those knapsacks have been seen to take up to 31 a pair. */
    private static final double MOST_CHECKED_PAIRS = 1.4e8;

    /** What lasts from turn to turn. */
    private record Memory(Prices root, Search<PriceTree.Node, Prices> search, Questions questions) {}

    private final Network network;
    private final Relaxation relaxation;
    private final Supplier<Completion> completions;
    private final Run<Assignment> run;
    private final CostScale scale;
    private final Memory memory;

    /** The cases as one turn sees them. */
    public NetworkCases(Network network, Relaxation relaxation, Supplier<Completion> completions, Run<Assignment> run) {
        this.network = network;
        this.relaxation = relaxation;
        this.completions = completions;
        this.run = run;
        scale = CostScale.of(network, run);
        memory = run.shared(Memory.class, () -> {
            Prices root = relaxation.witness();
            return new Memory(root, new Search<>(root, room(network)), new Questions(network));
        });
    }

    /** The numbers that the tree may hold. Under capacities, each set of prices costs the checker a knapsack a site. */
    private static long room(Network network) {
        double sets = MOST_CHECKED_PAIRS / ((double) network.siteCount * network.customerCount);
        return network.isCapacitated()
                ? (long) Math.min(Search.LARGEST_WITNESS, sets * network.customerCount)
                : Search.LARGEST_WITNESS;
    }

    /** Grows the solve's tree, and says whether it can usefully grow more. */
    public boolean grow(long budget) {
        return memory.search().takeTurn(this, budget, run);
    }

    @Override
    public Examiner<PriceTree.Node, Prices> newExaminer() {
        return new NetworkExaminer(network, relaxation, completions.get(), memory.questions(), run);
    }

    @Override
    public int mostExaminers() {
        long pairs = (network.customerCount + 1L) * Math.min(network.siteCount + 1, PAIRS_PER_CUSTOMER);
        return (int) Math.max(1, Math.min(MOST_EXAMINERS, PAIRS_IN_ALL / pairs));
    }

    @Override
    public long numbersPerCase() {
        return network.customerCount + 4L;
    }

    /** It is a little above what is needed, for the checker's rounding. */
    @Override
    public double cutoff() {
        double best = run.bestCost();
        if (best == Double.POSITIVE_INFINITY) {
            return scale.beyondAnyPlan();
        }
        double wanted = best * (1 - run.gapTarget()) + 1e-8 * best;
        return scale.unit() > 1e-7 * best ? Math.min(wanted, best - scale.unit() + 1e-8 * best) : wanted;
    }

    @Override
    public Witness witness(Case<PriceTree.Node, Prices> root) {
        List<PriceTree.Node> steps = root.steps(split -> split, PriceTree.Leaf::new);
        return steps.get(0) instanceof PriceTree.Leaf only ? only.prices() : PriceTree.of(memory.root(), steps);
    }

    @Override
    public void learn(PriceTree.Node question, double rise) {
        memory.questions().learn(question, rise);
    }
}
