package dev.headstart.impl.packing.bins;

import dev.headstart.impl.ortools.LinearProgram;
import dev.headstart.packing.bins.Packing;
import dev.headstart.packing.bins.PriceSets;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The state of one solve's {@link FleetSearch}: the cuts so far, and the fleet that no cut was found against. */
final class Fleets {
    private static final int MOST_CUTS = 80;
    private static final long TURN = 1_000_000_000;
    /** The checker prices each cut again, so this bounds its time too. */
    private static final long MOST_PRICING = 600_000_000;

    private static final long MIP_WORK = 10_000_000;
    private static final int DIVES = 6;
    /** A cut must miss a fleet by clearly more than the MIP solver's tolerance. */
    private static final double MARGIN = 1e-5;

    /** Prices, and the share of all the pieces' worth that one bin of each type can hold. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Cut(double[] prices, double[] shares) {}

    private final Instance instance;
    private final Pricer pricer;
    private final List<Cut> cuts = new ArrayList<>();
    private Master.Seed seed;
    private int[] fleet = new int[0];
    private boolean cutting = true;
    private long pricingWork;

    Fleets(Instance instance, PatternProgram program) {
        this.instance = instance;
        pricer = program.pricer();
        seed = program.seed();
    }

    /** Takes a turn, and says whether another could gain anything. */
    boolean advance(Run<Packing> run) {
        if (cutting && cuts.isEmpty()) {
            cutting = addCut(
                    seed.prices().stream().mapToDouble(Double::doubleValue).toArray(), run);
            for (int dimension = 0; cutting && dimension < instance.dimensions; dimension++) {
                int only = dimension;
                addCut(
                        Arrays.stream(instance.sizes)
                                .mapToDouble(size -> (double) size[only])
                                .toArray(),
                        run);
            }
        }
        long mostWork = run.spent() + TURN;
        boolean hasCut = cutting;
        while (cutting && run.spent() < mostWork && !run.shouldStop()) {
            fleet = cheapestFleet(run);
            cutting = isCheaper(run)
                    && findCut(run).map(prices -> addCut(prices, run)).orElse(false);
        }
        if (hasCut && !cuts.isEmpty()) {
            run.offer(PriceSets.of(cuts.stream()
                    .map(cut -> Plans.toWitness(instance, cut.prices()))
                    .toList()));
        }
        for (int dive = 0; dive < DIVES && !cutting && isCheaper(run) && run.spent() < 2 * TURN; dive++) {
            new Dive(new Layout(instance, fleet), pricer, run.random().nextDouble())
                    .descend(SimplexMaster::new, seed, TURN / 2, run);
        }
        return cutting || isCheaper(run);
    }

    private boolean isCheaper(Run<Packing> run) {
        double cost = IntStream.range(0, fleet.length)
                .mapToDouble(type -> fleet[type] * instance.costs[type])
                .sum();
        return fleet.length > 0 && Incumbent.isBelow(cost, run.bestCost()) && !run.shouldStop();
    }

    /** Prices every type exactly, and says whether that was possible. */
    private boolean addCut(double[] prices, Run<Packing> run) {
        double needed = worthOfAll(prices);
        if (needed <= 0 || cuts.size() == MOST_CUTS || pricingWork > MOST_PRICING) {
            return false;
        }
        long before = run.spent();
        Pricer.Finds finds =
                pricer.price(new Layout(instance), prices, new double[instance.types], Pricer.FULL_EFFORT, run);
        pricingWork += run.spent() - before;
        return finds.exact
                && cuts.add(new Cut(
                        prices,
                        Arrays.stream(finds.worths).map(worth -> worth / needed).toArray()));
    }

    private double worthOfAll(double[] prices) {
        return IntStream.range(0, prices.length)
                .mapToDouble(kind -> prices[kind] * instance.counts[kind])
                .sum();
    }

    /** The cheapest fleet that no cut rules out; empty if there is none, or it was not found. */
    private int[] cheapestFleet(Run<Packing> run) {
        try (LinearProgram program = LinearProgram.mixedInteger(5000, "separating/maxroundsroot = 0")) {
            for (int type = 0; type < instance.types; type++) {
                program.addInteger(0, instance.supplies[type], Math.min(1e6, instance.costs[type] / seed.unit()));
            }
            for (Cut cut : cuts) {
                double scale =
                        1 / Math.max(1e-9, Arrays.stream(cut.shares()).max().orElse(0));
                int row = program.addRow(scale, Double.POSITIVE_INFINITY);
                for (int type = 0; type < instance.types; type++) {
                    program.set(row, type, scale * cut.shares()[type]);
                }
            }
            run.spend(MIP_WORK);
            return program.solve(run).hasValues()
                    ? IntStream.range(0, instance.types)
                            .map(type -> (int) Math.round(program.value(type)))
                            .toArray()
                    : new int[0];
        }
    }

    /** Prices at which the fleet is worth less than the pieces, from the LP that leaves the least uncovered. */
    private Optional<double[]> findCut(Run<Packing> run) {
        Layout rest = new Layout(instance, fleet);
        long mostWork = run.spent() + TURN;
        try (Master master = new SimplexMaster(rest, seed, new double[instance.types])) {
            int effort = 0;
            while (effort <= Pricer.FULL_EFFORT && run.spent() < mostWork && master.solve(run)) {
                double needed = worthOfAll(master.prices);
                if (master.objective <= MARGIN * Math.max(master.unit, needed)) {
                    break;
                }
                Pricer.Finds finds = pricer.price(rest, master.prices, master.asked, effort, run);
                double held = IntStream.range(0, fleet.length)
                        .mapToDouble(type -> fleet[type] * finds.worths[type])
                        .sum();
                if (finds.exact && needed - held > 0.9 * master.objective) {
                    remember(master);
                    return Optional.of(master.prices.clone());
                }
                boolean added = Relaxation.addBest(master, finds.loads) > 0;
                effort = added ? Math.min(effort, 1) : effort + 1;
            }
            remember(master);
            return Optional.empty();
        }
    }

    private void remember(Master master) {
        Set<Load> loads = new LinkedHashSet<>(master.seed().loads());
        seed.loads().stream().limit(500 + 6L * instance.kinds).forEach(loads::add);
        seed = new Master.Seed(List.copyOf(loads), seed.prices(), seed.unit());
    }
}
