package dev.headstart.impl.packing.bins;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Column generation with one kind of master, from turn to turn: first the LP and its bound, then dives. Some dives
 * start from nothing, and most from the best plan with its worst bins and some others unpacked.
 */
final class PatternProgram {
    private static final int MOST_KINDS = 5000;
    /** With more bins than rows, rounding loses little, so it is also done after every so many rounds. */
    private static final int ROUNDING_PERIOD = 10;

    private static final int IDLE_DIVES = 8;
    /** A rough master is left as it is after this many rounds that gained nothing. */
    private static final int IDLE_ROUNDS = 30;

    private final Instance instance;
    private final Master.Maker maker;
    private final Pricer pricer;
    private final Layout everything;
    private final Relaxation root;

    private Master.Seed seed;
    private boolean rootIsSolved;
    private boolean canProve = true;
    private double offeredBound;
    private int dives;
    private long workOnWholeDives;
    private long workOnPartDives;

    /** A program that begins with prices in proportion to bulk. */
    PatternProgram(Layout start, Master.Maker maker) {
        instance = start.instance;
        this.maker = maker;
        pricer = Pricer.of(instance);
        everything = new Layout(instance);
        root = new Relaxation(everything, pricer, Pricer.FULL_EFFORT);
        root.startAt(
                instance.bulks,
                Arrays.stream(instance.capacities).mapToDouble(instance::bulk).toArray());
        double unit = start.cost() > 0 ? start.cost() / start.binCount() : 1;
        seed = new Master.Seed(List.of(), Arrays.stream(root.centre()).boxed().toList(), unit);
    }

    /** A program that begins where another one has got to. */
    PatternProgram(PatternProgram other, Master.Maker maker) {
        instance = other.instance;
        this.maker = maker;
        pricer = other.pricer;
        everything = other.everything;
        root = new Relaxation(everything, pricer, other.canProve ? Pricer.FULL_EFFORT : Pricer.FULL_EFFORT - 1);
        root.startAt(other.root);
        seed = other.seed;
        canProve = other.canProve;
        offeredBound = other.offeredBound;
    }

    static Applicability applicability(BinPacking problem) {
        return Instance.hasFewSizes(problem, MOST_KINDS);
    }

    Master.Seed seed() {
        return seed;
    }

    Pricer pricer() {
        return pricer;
    }

    boolean hasDived() {
        return dives > 0;
    }

    boolean rootIsSolved() {
        return rootIsSolved;
    }

    /** Works on the LP of the whole problem, and offers its bound and its rounded solutions. */
    void solveRoot(Run<Packing> run, long work) {
        long mostWork = run.spent() + work;
        try (Master master = maker.make(everything, seed)) {
            Incumbent.of(instance, run).copy(run).batches().forEach(batch -> master.add(batch.load()));
            int idle = 0;
            double lowest = Double.POSITIVE_INFINITY;
            for (int round = 1; !rootIsSolved && run.spent() < mostWork && master.solve(run); round++) {
                if (round % ROUNDING_PERIOD == 0 && master.objective > master.unit * master.rows()) {
                    round(master, run);
                }
                double before = root.provenBound();
                root.generate(master, run);
                if (root.hasConverged() && !master.isSimplex()) {
                    prove(master, run);
                }
                if (closesMuch(run)) {
                    offerBound(run);
                }
                boolean gained = root.provenBound() > before || master.objective < lowest * (1 - 1e-4);
                lowest = gained ? master.objective : lowest;
                idle = master.isSimplex() || gained ? 0 : idle + 1;
                rootIsSolved = root.hasConverged() || isSettled(master) || idle > IDLE_ROUNDS;
            }
            rootIsSolved |= run.spent() < mostWork;
            if (!root.hasConverged() && !run.shouldStop()) {
                prove(master, run);
            }
            offerBound(run);
            seed = master.seed();
            round(master, run);
        }
    }

    /** Offers the LP's solution rounded up, and rounded down with first fit after it. */
    private static void round(Master master, Run<Packing> run) {
        Layout up = new Layout(master.instance);
        Layout down = new Layout(master.instance);
        for (int column = 0; column < master.values.length; column++) {
            up.addWithin(master.columns.get(column), (int) Math.ceil(master.values[column] - 1e-6));
            down.addWithin(master.columns.get(column), (int) (master.values[column] + 1e-6));
        }
        Incumbent incumbent = Incumbent.of(master.instance, run);
        incumbent.offer(FirstFit.pack(up, run), run);
        incumbent.offer(FirstFit.pack(down, run), run);
    }

    /** Full effort is spent only where it could raise the bound, and not again once it has fallen short. */
    private void prove(Master master, Run<Packing> run) {
        if (canProve && raisesBound(root.estimate(), run) && root.provenBound() < root.estimate()) {
            canProve = root.prove(master, run);
        }
    }

    private boolean isSettled(Master master) {
        double lack = master.objective * (1 + master.doubt()) - root.provenBound();
        if (instance.types > 1) {
            return lack < 1e-3 * master.unit;
        }
        return lack < 0.02 * master.unit && wholeBins(master.objective) <= wholeBins(root.provenBound());
    }

    private double wholeBins(double cost) {
        double each = instance.costs[0];
        return instance.types > 1 || each == 0 ? cost : Math.ceil(cost / each - 1e-7) * each;
    }

    private boolean raisesBound(double bound, Run<Packing> run) {
        return instance.types > 1 || Incumbent.isBelow(run.bound(), wholeBins(bound));
    }

    private boolean closesMuch(Run<Packing> run) {
        double bound = wholeBins(root.provenBound());
        return Double.isInfinite(bound) || bound - run.bound() > 0.1 * (run.bestCost() - run.bound());
    }

    private void offerBound(Run<Packing> run) {
        if (root.provenBound() > offeredBound && raisesBound(root.provenBound(), run)) {
            offeredBound = root.provenBound();
            run.offer(Plans.toWitness(instance, root.provenPrices()));
        }
    }

    /** Dives until the work is done, or several dives in a row have gained nothing. */
    void dive(Run<Packing> run, long work) {
        long mostWork = run.spent() + work;
        int idle = 0;
        while (run.spent() < mostWork && idle < IDLE_DIVES && !run.shouldStop()) {
            double cost = run.bestCost();
            diveOnce(run, work);
            idle = run.bestCost() < cost ? 0 : idle + 1;
        }
    }

    private void diveOnce(Run<Packing> run, long work) {
        long before = run.spent();
        Layout start = Incumbent.of(instance, run).copy(run);
        double noise = dives++ == 0 ? 0 : run.random().nextDouble();
        if (!start.isComplete() || 2 * workOnWholeDives <= workOnPartDives) {
            new Dive(new Layout(instance), pricer, noise).descend(maker, seed, work, run);
            workOnWholeDives += run.spent() - before;
        } else {
            List<Load> loads = unpack(start, run.random());
            seed.loads().stream().filter(load -> load.repeats(start.demand) > 0).forEach(loads::add);
            Master.Seed part = new Master.Seed(loads, seed.prices(), seed.unit());
            new Dive(start, pricer, noise).descend(maker, part, work, run);
            workOnPartDives += run.spent() - before;
        }
    }

    /** Unpacks the bins that waste most at the LP's prices, and others at random. */
    private List<Load> unpack(Layout layout, SplittableRandom random) {
        double[] prices = root.centre();
        double[] worths = instance.costs.clone();
        seed.loads().forEach(load -> worths[load.type] = Math.max(worths[load.type], load.worth(prices)));
        double[] keys = new double[layout.batches().size()];
        for (int batch = 0; batch < keys.length; batch++) {
            Load load = layout.batches().get(batch).load();
            double waste = Math.max(0, worths[load.type] - load.worth(prices));
            keys[batch] = random.nextDouble() / (waste / seed.unit() + 0.01);
        }
        int wanted = 8 + random.nextInt(8 + Math.min(60, layout.binCount() / 2));
        int[] chosen = Arrays.stream(KeySort.order(keys)).limit(wanted).sorted().toArray();
        List<Load> loads = new ArrayList<>();
        for (int place = chosen.length - 1; place >= 0; place--) {
            int bins = Math.min(layout.batches().get(chosen[place]).bins(), 1 + random.nextInt(3));
            for (int bin = 0; bin < bins; bin++) {
                loads.add(layout.remove(chosen[place]));
            }
        }
        return loads;
    }
}
