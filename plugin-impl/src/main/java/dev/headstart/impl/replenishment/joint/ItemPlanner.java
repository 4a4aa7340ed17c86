package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Context;
import dev.headstart.spi.Run;
import org.jspecify.annotations.Nullable;

/** Plans one item at a time by the programme that suits it, and keeps the latest plan of each. For one thread. */
final class ItemPlanner {
    final Market market;
    final long[][] orders;
    final boolean[] rejected;

    /** For each row of {@link Charges}, by how much the plans break its rule. */
    final double[] excess;

    private final HullProgramme hull;
    private final LevelProgramme stepped;
    private final LevelProgramme.@Nullable Levels[] levels;
    private final @Nullable DemandProgramme[] separate;
    private long work;

    private ItemPlanner(Market market) {
        this.market = market;
        int items = market.articles.length;
        orders = new long[items][market.periods];
        rejected = new boolean[market.problem.demands().size()];
        excess = new double[new Charges(market).values.length];
        hull = new HullProgramme(market.periods);
        stepped = new LevelProgramme(market.periods);
        levels = new LevelProgramme.Levels[items];
        separate = new DemandProgramme[items];
    }

    static ItemPlanner of(JointReplenishment problem, Context context) {
        Market market = Market.of(problem, context);
        return context.shared(ItemPlanner.class, () -> new ItemPlanner(market));
    }

    /** The work of all plans so far, in the steps of {@link Run#spend}. */
    long work() {
        return work;
    }

    void spend(long steps) {
        work += steps;
    }

    /** Plans an item with these setup costs, infinite where it may not be ordered. Infinite if there is no plan. */
    double plan(Article article, double[] setups, Charges charges) {
        int item = article.number;
        work += 6L * market.periods + 20;
        if (article.separate.length > 0) {
            DemandProgramme programme = separate[item];
            if (programme == null) {
                programme = new DemandProgramme(market, article);
                separate[item] = programme;
            }
            work += programme.needs() * (market.periods / 3L + 10);
            return article.constant + programme.plan(setups, charges, orders[item], rejected, excess);
        }
        if (!article.hasThresholds()) {
            return article.constant + hull.plan(article, setups, charges, orders[item]);
        }
        LevelProgramme.Levels own = levels[item];
        if (own == null) {
            own = LevelProgramme.levels(article);
            levels[item] = own;
        }
        double cost = stepped.plan(article, own, setups, charges, orders[item]);
        work += stepped.takeWork();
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
            double budget = Article.UNIT * market.problem.groups().get(group).scaledBudget();
            excess[charges.groupRow(group)] = -budget;
            worth += budget * charges.values[charges.groupRow(group)];
        }
        for (int single = 0; single < rejected.length && market.groups > 0; single++) {
            if (rejected[single] && market.problem.groupOf(single) >= 0) {
                excess[charges.groupRow(market.problem.groupOf(single))] += Article.UNIT * market.demand(single).scaledWeight();
            }
        }
        return worth;
    }

    /** The latest plans together. They obey every rule only where the market is not coupled. */
    OrderPlan toPlan() {
        return OrderPlan.ofScaled(market.problem, orders, rejected);
    }
}
