package dev.headstart.impl.replenishment.distribution;

import dev.headstart.impl.replenishment.echelon.Chain;
import dev.headstart.spi.Role;
import dev.headstart.spi.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Places an order for each cluster of demands, and on top of those each fractional order with its fraction as the
 * chance. The draws are replaced by conditional expectations.
 *
 * <p>Costs at most 2 + 3/e, under 3.104, times the LP under {@link Preconditions}, without retailers' order costs.
 * O(Σk²) for demands served by k orders. Pedrosa (2014), section 4.3.2, with each demand's dearest service in place of
 * its dual value, which is no smaller.
 */
public final class ExtraOrders extends DistributionRounding {
    /** For the service loader. */
    public ExtraOrders() {
        super(
                "pdp-extra-orders",
                Role.onRequest(Stage.ROUND),
                3.104,
                "Clusters with extra orders: factor 3.104" + CONDITION);
    }

    @Override
    boolean[] round(FractionalPlan plan, BooleanSupplier hurry) {
        Chain chain = plan.chain;
        List<ServedDemand> demands = plan.demands;
        double[] chance =
                Arrays.stream(plan.orders).map(mass -> Math.min(1, mass)).toArray();
        double[] keys = new double[demands.size()];
        double[] missing = new double[demands.size()];
        List<List<Integer>> users = new ArrayList<>();
        IntStream.range(0, chain.orders).forEach(order -> users.add(new ArrayList<>(0)));
        for (int number = 0; number < keys.length; number++) {
            ServedDemand demand = demands.get(number);
            keys[number] = 2 * demand.radius(1);
            missing[number] = demand.quantity();
            for (int place = 0; place < demand.orders().length; place++) {
                int order = demand.orders()[place];
                keys[number] += demand.masses()[place] * chain.transport[demand.retailer()][order / chain.periods];
                missing[number] *= 1 - chance[order];
                users.get(order).add(number);
            }
        }
        int[] fallbacks = Clusters.orders(chain, demands, 1, keys, missing);
        double[] fallbackCosts = new double[keys.length];
        for (int number = 0; number < keys.length; number++) {
            chance[fallbacks[number]] = 1;
            fallbackCosts[number] = demands.get(number).unitCost(chain, fallbacks[number]);
        }
        boolean[] placed = new boolean[chain.orders];
        for (int order = 0; order < placed.length; order++) {
            if (chance[order] > 0 && chance[order] < 1 && !hurry.getAsBoolean()) {
                chance[order] = 0;
                double without = expectedService(demands, users.get(order), chance, fallbackCosts);
                chance[order] = 1;
                double with =
                        chain.orderCost[order] + expectedService(demands, users.get(order), chance, fallbackCosts);
                chance[order] = with < without ? 1 : 0;
            }
            placed[order] = chance[order] == 1;
        }
        return placed;
    }

    private static double expectedService(
            List<ServedDemand> demands, List<Integer> users, double[] chance, double[] fallbackCosts) {
        double total = 0;
        for (int number : users) {
            ServedDemand demand = demands.get(number);
            double unserved = demand.quantity();
            for (int place = 0;
                    place < demand.orders().length && demand.unitCosts()[place] < fallbackCosts[number];
                    place++) {
                total += unserved * chance[demand.orders()[place]] * demand.unitCosts()[place];
                unserved *= 1 - chance[demand.orders()[place]];
            }
            total += unserved > 0 ? unserved * fallbackCosts[number] : 0;
        }
        return total;
    }
}
