package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Context;
import dev.headstart.spi.Run;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Plans one item at a time by the programme that suits it, and keeps the latest plan of each. */
final class ItemPlanner {
    /** Below this many pairs of item and period, handing out work costs more than it saves. */
    private static final int PLACES_PER_DESK = 4_000;

    private static final int MOST_DESKS = 32;

    final Market market;
    final long[][] orders;
    final boolean[] rejected;

    /** For each row of {@link Charges}, by how much the plans break its rule. */
    final double[] excess;

    private final double[] values;
    private final Desk[] desks;
    private final LevelProgramme.@Nullable Levels[] levels;
    private final @Nullable DemandProgramme[] separate;

    /** Writes an item's setup costs by period, infinite where it may not be ordered. Called from any thread. */
    interface Setups {
        void fill(Article article, double[] setups);
    }

    /** The scratch space for one slice of the items. */
    private static final class Desk {
        final HullProgramme hull;
        final LevelProgramme stepped;
        final double[] setups;
        long work;

        Desk(int periods) {
            hull = new HullProgramme(periods);
            stepped = new LevelProgramme(periods);
            setups = new double[periods];
        }
    }

    ItemPlanner(Market market) {
        this.market = market;
        int items = market.articles.length;
        orders = new long[items][market.periods];
        rejected = new boolean[market.problem.demands().size()];
        excess = new double[new Charges(market).values.length];
        values = new double[items];
        long slices = (long) items * market.periods / PLACES_PER_DESK;
        desks = new Desk[(int) Math.max(1, Math.min(Math.min(items, MOST_DESKS), slices))];
        Arrays.setAll(desks, desk -> new Desk(market.periods));
        levels = new LevelProgramme.Levels[items];
        separate = new DemandProgramme[items];
    }

    static ItemPlanner of(JointReplenishment problem, Context context) {
        Market market = Market.of(problem, context);
        return context.shared(ItemPlanner.class, () -> new ItemPlanner(market));
    }

    /** Another planner, for another thread. */
    ItemPlanner twin() {
        ItemPlanner twin = new ItemPlanner(market);
        System.arraycopy(levels, 0, twin.levels, 0, levels.length);
        return twin;
    }

    /** The work of all plans so far, in the steps of {@link Run#spend}. */
    long work() {
        long work = 0;
        for (Desk desk : desks) {
            work += desk.work;
        }
        return work;
    }

    void spend(long steps) {
        desks[0].work += steps;
    }

    /** Plans an item with these setup costs, infinite where it may not be ordered. Infinite if there is no plan. */
    double plan(Article article, double[] setups, Charges charges) {
        return plan(article, setups, charges, desks[0]);
    }

    /** Plans all items, and returns the sum of their costs. Infinite if one has no plan, or on a stop. */
    double planAll(Setups source, Charges charges, Context context) {
        if (desks.length == 1) {
            planSlice(0, source, charges, context);
        } else {
            context.parallel(desks.length, slice -> planSlice(slice, source, charges, context));
        }
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    private void planSlice(int slice, Setups source, Charges charges, Context context) {
        Desk desk = desks[slice];
        long checked = desk.work;
        for (int item = slice; item < values.length; item += desks.length) {
            source.fill(market.articles[item], desk.setups);
            values[item] = plan(market.articles[item], desk.setups, charges, desk);
            if (desk.work - checked > 100_000) {
                checked = desk.work;
                values[item] = context.shouldStop() ? Article.NEVER : values[item];
            }
            if (values[item] == Article.NEVER) {
                return;
            }
        }
    }

    private double plan(Article article, double[] setups, Charges charges, Desk desk) {
        int item = article.number;
        desk.work += 6L * market.periods + 20;
        if (article.separate.length > 0) {
            DemandProgramme programme = separate[item];
            if (programme == null) {
                programme = new DemandProgramme(market, article);
                separate[item] = programme;
            }
            desk.work += programme.needs() * (market.periods / 3L + 10);
            return article.constant + programme.plan(setups, charges, orders[item], rejected, excess);
        }
        if (!article.hasThresholds()) {
            return article.constant + desk.hull.plan(article, setups, charges, orders[item]);
        }
        LevelProgramme.Levels own = levels[item];
        if (own == null) {
            own = LevelProgramme.levels(article);
            levels[item] = own;
        }
        double cost = desk.stepped.plan(article, own, setups, charges, orders[item]);
        desk.work += desk.stepped.takeWork();
        return article.constant + cost;
    }

    /**
     * Works out the {@link #excess} of the latest plans where these joint orders are open, and returns what the
     * rejection budgets are worth at these charges.
     */
    double measure(boolean[] open, Charges charges) {
        int periods = market.periods;
        for (int index = 0; index < periods; index++) {
            excess[index] = open[index] && market.capacitated ? -Article.UNIT * market.capacities[index] : 0;
            excess[periods + index] = open[index] ? market.minValue : 0;
        }
        for (int item = 0; item < orders.length && market.capacitated; item++) {
            long[] row = orders[item];
            for (int index = 0; index < periods; index++) {
                excess[index] += Article.UNIT * row[index];
            }
        }
        for (int item = 0; item < orders.length && market.minValue > 0; item++) {
            Article article = market.articles[item];
            for (int index = 0; index < periods; index++) {
                long quantity = orders[item][index];
                double price = article.separate.length > 0 ? article.lowestPrice() : article.price(quantity);
                excess[periods + index] -= price * Article.UNIT * quantity;
            }
        }
        double worth = 0;
        for (int group = 0; group < market.groups; group++) {
            double budget = Article.UNIT * market.problem.groups().get(group).scaledRejectionBudget();
            excess[charges.groupRow(group)] = -budget;
            worth += budget * charges.values[charges.groupRow(group)];
        }
        for (int single = 0; single < rejected.length && market.groups > 0; single++) {
            if (rejected[single] && market.problem.groupOf(single) >= 0) {
                excess[charges.groupRow(market.problem.groupOf(single))] +=
                        Article.UNIT * market.demand(single).scaledWeight();
            }
        }
        return worth;
    }

    /** The latest plans together. They obey every rule only where the market is not coupled. */
    OrderPlan toPlan() {
        return OrderPlan.ofScaled(market.problem, orders, rejected);
    }
}
