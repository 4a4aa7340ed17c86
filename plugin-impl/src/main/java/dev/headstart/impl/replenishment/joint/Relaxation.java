package dev.headstart.impl.replenishment.joint;

import dev.headstart.impl.lagrange.Subproblem;
import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPrices;
import dev.headstart.replenishment.joint.PeriodTree;
import dev.headstart.spi.Context;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The problem with its items priced apart: each pays a share of the order costs above it, and the {@link Charges}. The
 * volume algorithm finds the prices, and with them how often each order is open in the LP.
 */
final class Relaxation implements Subproblem {
    private static final VolumeAlgorithm.Pace PACE = new VolumeAlgorithm.Pace(0.2, 20, 1e-4);

    final Settlement settled;

    /** The average of the relaxed solutions' orders, by node and period. */
    final double[][] fractions;

    private final Market market;
    private final ItemPlanner planner;
    private final Context context;
    private final int periods;
    private final int shareRows;
    private final Charges charges;
    private final double[] strides;
    private final double[] netCosts;
    private final double[][] earned;
    private final boolean[][] open;
    private final @Nullable TruckProgramme trucks;
    private final double[] ahead;

    /**
     * Whether each period's shares are scaled to add up to its joint cost. Without families, a capacity or a minimum
     * value, some best shares do, and the slopes are much calmer than where the joint orders flip open and shut.
     */
    private final boolean splitsExactly;

    private final double[] scales;
    private final double[][] openness;
    private final VolumeAlgorithm volume;
    private final Wave wave;

    private Relaxation(ItemPlanner planner, Wave wave, Context context) {
        this.planner = planner;
        this.context = context;
        market = planner.market;
        periods = market.periods;
        this.wave = wave;
        settled = new Settlement(market);
        shareRows = market.articles.length * periods;
        charges = new Charges(market);
        netCosts = new double[periods];
        ahead = new double[periods];
        trucks = market.pricesAhead ? new TruckProgramme(market) : null;
        earned = new double[market.parents.length][periods];
        fractions = new double[earned.length][periods];
        open = new boolean[earned.length][periods];
        strides = new double[shareRows + charges.values.length];
        splitsExactly = market.parents.length == 1 && !market.capacitated && market.minValue == 0;
        scales = new double[periods];
        Arrays.fill(scales, 1);
        openness = new double[earned.length][periods];
        setStrides(wave.shares);
        volume = new VolumeAlgorithm(this, strides.length);
        volume.start(firstPrices(wave.shares), PACE);
    }

    /** An item's shares move in steps that grow with what it paid in the wave. */
    private void setStrides(double[][] shares) {
        double[] paid = new double[shares.length];
        double total = 0;
        for (int item = 0; item < paid.length; item++) {
            for (double share : shares[item]) {
                paid[item] += share / periods;
            }
            total += paid[item];
        }
        double scale = Math.max(total, 0.05 * market.usualOrderCost);
        for (int item = 0; item < paid.length; item++) {
            Arrays.fill(strides, item * periods, (item + 1) * periods, paid[item] + scale / paid.length);
        }
        System.arraycopy(charges.strides(0.6 * scale), 0, strides, shareRows, charges.values.length);
    }

    /** The wave's shares, with what they leave of a joint cost spread over the items where it is split exactly. */
    private double[] firstPrices(double[][] shares) {
        double[] prices = new double[strides.length];
        double[] unpaid = market.nodeCosts[0].clone();
        double weight = 0;
        for (int item = 0; item < shares.length; item++) {
            weight += strides[item * periods];
            for (int index = 0; index < periods; index++) {
                unpaid[index] -= shares[item][index];
            }
        }
        for (int row = 0; row < shareRows; row++) {
            double more = splitsExactly ? Math.max(0, unpaid[row % periods]) * strides[row] / weight : 0;
            prices[row] = shares[row / periods][row % periods] + more;
        }
        System.arraycopy(charges.values, 0, prices, shareRows, charges.values.length);
        return prices;
    }

    static Relaxation of(JointReplenishment problem, Context context) {
        ItemPlanner planner = ItemPlanner.of(problem, context);
        Wave wave = Wave.of(problem, context);
        return context.shared(Relaxation.class, () -> new Relaxation(planner, wave, context));
    }

    /** Another relaxation of the same problem, for a search tree to settle periods in. */
    Relaxation twin(ItemPlanner own) {
        return new Relaxation(own, wave, context);
    }

    private double share(Article article, double price, int index) {
        return settled.isPriced(article, index) ? scales[index] * price : 0;
    }

    VolumeAlgorithm volume() {
        return volume;
    }

    /** The charges at the best prices so far, but for those on ordering ahead, which fixed orders have no use for. */
    Charges charges() {
        double[] prices = volume.prices();
        Arrays.fill(prices, shareRows + 2 * periods, shareRows + 3 * periods, 0);
        Charges best = charges.copy();
        best.load(prices, shareRows);
        return best;
    }

    OrderPrices witness() {
        return witness(DoubleUnaryOperator.identity());
    }

    /** The best prices so far, with each share rounded in this way. */
    OrderPrices witness(DoubleUnaryOperator rounding) {
        double[] prices = volume.prices();
        addUpShares(prices);
        double[][] shares = new double[market.articles.length][];
        for (int item = 0; item < shares.length; item++) {
            shares[item] = Arrays.copyOfRange(prices, item * periods, (item + 1) * periods);
            for (int index = 0; index < periods; index++) {
                shares[item][index] = rounding.applyAsDouble(share(market.articles[item], shares[item][index], index));
            }
        }
        charges.load(prices, shareRows);
        return charges.witness(shares);
    }

    @Override
    public double solve(double[] prices, double[] slope) {
        charges.load(prices, shareRows);
        addUpShares(prices);
        double value = planner.planAll((article, setups) -> addShares(article, prices, setups), charges, context);
        planner.spend(12L * prices.length);
        if (value == Article.NEVER) {
            return settled.isEmpty() || context.shouldStop() ? -Double.MAX_VALUE : Article.NEVER;
        }
        value += settledSetups(prices);
        if (splitsExactly) {
            followItems(prices);
            value += settledOrders();
        } else {
            value += chooseOrders();
        }
        for (Article article : market.articles) {
            long[] orders = planner.orders[article.number];
            double[] parent = openness[article.node];
            int row = article.number * periods;
            for (int index = 0; index < periods; index++) {
                int placed = settled.hasOrder(article, index) ? 1 : Long.signum(orders[index]);
                slope[row + index] = settled.isPriced(article, index) ? placed - parent[index] : 0;
            }
        }
        value -= planner.measure(open[0], charges);
        System.arraycopy(planner.excess, 0, slope, shareRows, charges.values.length);
        return trucks == null ? value : value - measureAhead(slope);
    }

    /** Compares what the trucks force to be ordered ahead with what the items do, and returns the needs' refund. */
    private double measureAhead(double[] slope) {
        double refund = 0;
        for (int index = 0; index < periods; index++) {
            ahead[index] += Article.UNIT * market.needed[index];
            refund += charges.ahead(index) * Article.UNIT * (market.needed[periods - 1] - market.needed[index]);
        }
        for (Article article : market.articles) {
            long[] orders = planner.orders[article.number];
            long total = 0;
            for (int index = 0; index < periods; index++) {
                total += orders[index];
                ahead[index] -= Article.UNIT * Math.min(total, article.before[periods]);
            }
        }
        System.arraycopy(ahead, 0, slope, shareRows + 2 * periods, periods - 1);
        return refund;
    }

    private void addShares(Article article, double[] prices, double[] setups) {
        int row = article.number * periods;
        for (int index = 0; index < periods; index++) {
            double setup = article.setups[index] + share(article, prices[row + index], index);
            setups[index] =
                    settled.hasOrder(article, index) ? 0 : settled.forbids(article, index) ? Article.NEVER : setup;
        }
    }

    private void addUpShares(double[] prices) {
        for (double[] row : earned) {
            Arrays.fill(row, 0);
        }
        for (Article article : market.articles) {
            double[] parent = earned[article.node];
            int row = article.number * periods;
            for (int index = 0; index < periods; index++) {
                parent[index] += settled.isPriced(article, index) ? prices[row + index] : 0;
            }
        }
        for (int index = 0; index < periods && splitsExactly; index++) {
            // Shares that overpaid a ban by a rounding error would cost the whole bound.
            double split = market.nodeCosts[0][index] * (market.isBanned(index) ? 1 - 1e-12 : 1);
            scales[index] = earned[0][index] > 0 ? split / earned[0][index] : 0;
        }
    }

    /** A joint order that is paid exactly may be open to any extent: here, as far as those who pay for it order. */
    private void followItems(double[] prices) {
        double[] paid = openness[0];
        Arrays.fill(paid, 0);
        for (int item = 0; item < planner.orders.length; item++) {
            long[] orders = planner.orders[item];
            for (int index = 0; index < periods; index++) {
                paid[index] += Long.signum(orders[index]) * prices[item * periods + index];
            }
        }
        for (int index = 0; index < periods; index++) {
            paid[index] = scales[index] > 0 ? paid[index] / earned[0][index] : market.nodeCosts[0][index] > 0 ? 0 : 1;
        }
    }

    /** Opens and shuts the settled periods, and returns what their orders cost. */
    private double settledOrders() {
        double cost = 0;
        for (int index = 0; index < periods; index++) {
            if (!settled.isFree(index)) {
                openness[0][index] = settled.hasOrder(index) ? 1 : 0;
                cost += openness[0][index] * market.nodeCosts[0][index];
            }
        }
        return cost;
    }

    /** What the items pay for the orders that they are settled to place, which their programmes get for nothing. */
    private double settledSetups(double[] prices) {
        double cost = 0;
        for (PeriodTree.ItemSplit order : settled.itemOrders()) {
            Article article = market.articles[order.item()];
            int index = order.period() - 1;
            cost += article.setups[index] + share(article, prices[article.number * periods + index], index);
        }
        return cost;
    }

    /** Opens the nodes that earn more than they cost, and as many joint orders as the demand needs at least. */
    private double chooseOrders() {
        double value = 0;
        for (int index = 0; index < periods; index++) {
            for (int node : market.upwards) {
                double profit = earned[node][index] - market.nodeCosts[node][index];
                open[node][index] = profit > 0;
                if (node > 0 && profit > 0) {
                    earned[market.parents[node]][index] += profit;
                }
            }
            boolean mayOpen = market.capacities[index] > 0 && !settled.forbids(index);
            netCosts[index] = mayOpen ? charges.jointCost(index) - earned[0][index] : Article.NEVER;
            if (settled.hasOrder(index)) { // paid for in any case, and so worth taking
                value += netCosts[index];
                netCosts[index] = -Double.MIN_NORMAL;
            }
        }
        value += trucks == null ? chooseEnough() : trucks.choose(netCosts, charges, open[0], ahead);
        planner.spend(trucks == null ? 0 : trucks.takeWork());
        for (int place = market.upwards.length - 1; place >= 0; place--) {
            int node = market.upwards[place];
            for (int index = 0; index < periods; index++) {
                open[node][index] |= node == 0 && settled.hasOrder(index);
                open[node][index] &= node == 0 || open[market.parents[node]][index];
                openness[node][index] = open[node][index] ? 1 : 0;
            }
        }
        return value;
    }

    private double chooseEnough() {
        double value = 0;
        long largest = 1;
        long count = 0;
        for (int index = 0; index < periods; index++) {
            largest = Math.max(largest, market.capacities[index]);
            open[0][index] = false;
            long least = (market.needed[index] + largest - 1) / largest;
            int next = netCosts[index] < 0 ? index : count < least ? cheapestClosed(index) : -1;
            for (; next >= 0; next = count < least ? cheapestClosed(index) : -1) {
                open[0][next] = true;
                value += netCosts[next];
                count++;
            }
        }
        return value;
    }

    private int cheapestClosed(int last) {
        int cheapest = -1;
        for (int index = last; index >= 0; index--) {
            if (!open[0][index] && netCosts[index] < (cheapest < 0 ? Article.NEVER : netCosts[cheapest])) {
                cheapest = index;
            }
        }
        return cheapest;
    }

    @Override
    public void blend(double weight) {
        settled.blend(planner.orders, weight);
        for (int node = 0; node < open.length; node++) {
            for (int index = 0; index < periods; index++) {
                fractions[node][index] += weight * (openness[node][index] - fractions[node][index]);
            }
        }
    }

    @Override
    public double lowestPrice(int row) {
        return 0;
    }

    @Override
    public double highestPrice(int row) {
        if (row >= shareRows) {
            return Math.min(Schedule.HIGHEST_PRICE, charges.highest(row - shareRows));
        }
        return market.articles[row / periods].setups[row % periods] < Article.NEVER ? Schedule.HIGHEST_PRICE : 0;
    }

    @Override
    public double stride(int row) {
        return strides[row];
    }

    /**
     * Opens each node wherever the running sum of its fractions passes {@code offset}, {@code offset + spacing}, and so
     * on. A family's order waits for the next order of its parent.
     */
    boolean[][] round(double spacing, double offset) {
        boolean[][] rounded = new boolean[open.length][periods];
        for (int place = market.upwards.length - 1; place >= 0; place--) {
            int node = market.upwards[place];
            double sum = 0;
            double next = offset;
            for (int index = 0; index < periods; index++) {
                sum += fractions[node][index];
                if (sum >= next && (node == 0 ? market.usable[index] : rounded[market.parents[node]][index])) {
                    rounded[node][index] = true;
                    next += spacing * (Math.floor((sum - next) / spacing) + 1);
                }
            }
        }
        return rounded;
    }
}
