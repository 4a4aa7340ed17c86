package dev.headstart.impl.replenishment.joint;

import dev.headstart.impl.lagrange.Subproblem;
import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.spi.Context;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Prices a choice of joint and family orders by planning each item within it.
 *
 * <p>Where nothing else ties the items together, that is the cost of a plan. Otherwise it is an estimate from below:
 * the best value over the {@link Charges}, which the volume algorithm finds.
 */
final class Schedule implements Subproblem {
    /** Far above any useful price, and within what a witness may hold. */
    static final double HIGHEST_PRICE = 1e140;

    private static final int MOST_STEPS = 60;
    private static final VolumeAlgorithm.Pace PACE = new VolumeAlgorithm.Pace(0.5, 3, 0.01);

    private static final double REACH = 0.003;

    /** Orders by node and period, with their value and the charges that gave it. */
    static final class Priced {
        private final boolean[][] open;
        private final double value;
        private final Charges charges;

        Priced(boolean[][] open, double value, Charges charges) {
            this.open = open;
            this.value = value;
            this.charges = charges;
        }

        boolean[][] open() {
            return open;
        }

        double value() {
            return value;
        }

        Charges charges() {
            return charges;
        }
    }

    private final Market market;
    private final ItemPlanner planner;
    private final Context context;
    private final boolean coupled;
    private final Charges charges;
    private final double[] strides;
    private final double[] setups;
    private final VolumeAlgorithm volume;
    private boolean[][] open = {};

    Schedule(ItemPlanner planner, Context context) {
        this.planner = planner;
        this.context = context;
        market = planner.market;
        coupled = market.isCoupled();
        charges = new Charges(market);
        strides = charges.strides(market.usualOrderCost);
        setups = new double[market.periods];
        volume = new VolumeAlgorithm(this, strides.length);
    }

    boolean isCoupled() {
        return coupled;
    }

    /**
     * Prices these orders, after adding any that the demand cannot do without. Infinite if the solve was stopped.
     *
     * @param cutoff a value above which the exact figure is of no interest
     */
    Priced price(boolean[][] orders, Charges start, double cutoff) {
        open = orders;
        complete();
        if (!coupled) {
            double value = planItems();
            if (value < cutoff) {
                open = market.nodesUsedBy(planner.orders);
                planner.spend((long) market.articles.length * market.periods);
            }
            return new Priced(open, value + nodeCosts(), start);
        }
        volume.start(start.values, PACE);
        while (volume.steps() < MOST_STEPS
                && volume.bound() < cutoff
                && !volume.hasConverged()
                && !context.shouldStop()) {
            double reach = REACH * Math.abs(volume.bound());
            volume.step(volume.bound() + reach);
        }
        Charges best = start.copy();
        System.arraycopy(volume.prices(), 0, best.values, 0, best.values.length);
        return new Priced(open, context.shouldStop() ? Article.NEVER : volume.bound(), best);
    }

    /** Leaves each item's plan within these orders in the planner, even after a stop. False if an item has none. */
    boolean plan(boolean[][] orders, Charges at) {
        open = orders;
        complete();
        charges.load(at.values, 0);
        for (Article article : market.articles) {
            allow(article, setups);
            if (planner.plan(article, setups, charges) == Article.NEVER
                    && planner.plan(article, article.setups, charges) == Article.NEVER) {
                return false;
            }
        }
        return true;
    }

    /** The items' plans within these orders, mended as far as possible until the solve is stopped. */
    Optional<Draft> realise(boolean[][] orders, Charges at) {
        return realise(orders, at, context::shouldStop);
    }

    Optional<Draft> realise(boolean[][] orders, Charges at, BooleanSupplier giveUp) {
        if (!plan(orders, at)) {
            return Optional.empty();
        }
        Draft draft = new Draft(market, planner.orders, planner.rejected);
        if (coupled) {
            new Repair(draft, at).mendAll(giveUp);
        }
        return Optional.of(draft);
    }

    /** Adds the latest order that helps, wherever an item's first need, a window or the capacity calls for one. */
    private void complete() {
        for (Article article : market.articles) {
            int first = 0;
            while (first < market.periods && article.firmBefore[first + 1] == 0) {
                first++;
            }
            if (first < market.periods) {
                ensure(article, 0, first);
            }
            for (int single : article.separate) {
                Demand demand = market.demand(single);
                if (!demand.isRejectable() && !article.hasStock) {
                    int earliest = Math.max(0, demand.earliest() - 1 - article.leadTime);
                    ensure(article, earliest, market.deadline(single) - article.leadTime);
                }
            }
        }
        long room = 0;
        for (int index = 0; index < market.periods && market.capacitated && room < Quantities.LIMIT; index++) {
            room += open[0][index] ? market.capacities[index] : 0;
            for (int earlier = index; earlier >= 0 && room < market.needed[index]; earlier--) {
                if (!open[0][earlier] && market.usable[earlier]) {
                    room += market.capacities[earlier];
                    for (boolean[] row : open) {
                        row[earlier] = true;
                    }
                }
            }
        }
    }

    private void ensure(Article article, int first, int last) {
        int best = -1;
        for (int index = last; index >= first; index--) {
            if (article.setups[index] < Article.NEVER) {
                if (open[article.node][index]) {
                    return;
                }
                best = best < 0 || (open[0][index] && !open[0][best]) ? index : best;
            }
        }
        for (int node = article.node; node >= 0 && best >= 0; node = market.parents[node]) {
            open[node][best] = true;
        }
    }

    private double planItems() {
        return planner.planAll(this::allow, charges, context);
    }

    private void allow(Article article, double[] own) {
        boolean[] allowed = open[article.node];
        for (int index = 0; index < own.length; index++) {
            own[index] = allowed[index] ? article.setups[index] : Article.NEVER;
        }
    }

    private double nodeCosts() {
        double cost = 0;
        for (int node = 0; node < open.length; node++) {
            for (int index = 0; index < market.periods; index++) {
                if (open[node][index]) {
                    cost += node == 0 ? charges.jointCost(index) : market.nodeCosts[node][index];
                }
            }
        }
        return cost;
    }

    @Override
    public double solve(double[] prices, double[] slope) {
        charges.load(prices, 0);
        planner.spend(10L * prices.length + (long) market.articles.length * market.periods);
        double value = planItems() + nodeCosts() - planner.measure(open[0], charges);
        System.arraycopy(planner.excess, 0, slope, 0, slope.length);
        return value;
    }

    @Override
    public double lowestPrice(int row) {
        return 0;
    }

    @Override
    public double highestPrice(int row) {
        int block = row / market.periods;
        boolean closed = block == 2 || (block < 2 && !open[0][row % market.periods]);
        return closed ? 0 : Math.min(HIGHEST_PRICE, charges.highest(row));
    }

    @Override
    public double stride(int row) {
        return strides[row];
    }
}
