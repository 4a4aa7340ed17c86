package dev.headstart.impl.location.facility.uncapacitated;

import dev.headstart.impl.location.facility.ascent.BudgetAlgorithm;
import dev.headstart.impl.location.facility.ascent.Budgets;
import dev.headstart.impl.location.facility.metric.MetricCheck;
import dev.headstart.impl.location.facility.metric.Rules;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Stage;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Opens sites by raising every customer's budget until some site is paid for, and lets served customers switch.
 *
 * <p>Costs at most 1.61 times the optimum on metric costs and 2.43 times on their squares. With penalties, budgets stop
 * there, and the factor on metric costs is 2. Takes O(log n) for each pair within a budget, and O(m²n) at worst. Jain,
 * Mahdian and Saberi (2002); penalties are from Jain, Mahdian, Markakis, Saberi and Vazirani (2003), and the squared
 * case is Pedrosa (2014), section 2.4.1.
 */
public final class GreedyDualFitting extends BudgetAlgorithm {
    /** For the service loader. */
    public GreedyDualFitting() {
        super(
                "ufl-jms",
                Role.byDefault(Stage.CONSTRUCT, 10),
                "Greedy dual fitting without capacities: factor 1.61 on metric costs, 2.43 on squared distances.");
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        MetricCheck metric = MetricCheck.of(problem, context);
        if (Rules.of(problem).noPenalties().obstacle().isPresent()) {
            UnitCosts costs = UnitCosts.of(problem, context);
            boolean mayOpenNothing = Arrays.stream(costs.sites()).noneMatch(site -> costs.openingCost(site) == 0)
                    && Arrays.stream(costs.bidders()).allMatch(customer -> Double.isFinite(problem.penalty(customer)));
            OptionalInt idle = costs.indifferent().findFirst();
            if (mayOpenNothing && idle.isPresent()) {
                return Promise.none("With penalties for all who have demand, the factor cannot account for a site that"
                        + " opens only for " + problem.customers().get(idle.getAsInt()) + ", which has none.");
            }
            return metric.ifMetric(Promise.factor(2, "Jain, Mahdian, Markakis, Saberi and Vazirani (2003)")
                    .onlyIfChecked());
        }
        return metric.ifMetric(
                Promise.factor(1.61, "Jain, Mahdian and Saberi (2002)"), Promise.factor(2.43, "Pedrosa (2014)"));
    }

    @Override
    protected Budgets budgets(Network network, UnitCosts costs, double openingScale) {
        return new SwitchingBudgets(network, costs, openingScale);
    }
}
