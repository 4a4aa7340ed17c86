package dev.headstart.impl.replenishment.joint.rounding;

import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A plan as the period whose order meets each request, or {@link Requests#NONE} where it is rejected. */
final class Service {
    private final Requests requests;
    private final int[] sources;

    private Service(Requests requests, int[] sources) {
        this.requests = requests;
        this.sources = sources;
    }

    /**
     * The best plan that orders only in these periods, and rejects these requests. A dynamic programme for each item,
     * in which a request takes the latest order before it. Empty if there is none.
     */
    static Optional<Service> within(Requests requests, boolean[] joint, boolean[] rejected) {
        if (!keepsBudgets(requests, rejected)) {
            return Optional.empty();
        }
        int[] sources = new int[requests.count()];
        Arrays.fill(sources, Requests.NONE);
        for (int item = 0; item < requests.items; item++) {
            int[] kept = Arrays.stream(requests.ofItem[item])
                    .filter(number -> !rejected[number])
                    .toArray();
            if (!plan(requests, item, kept, joint, sources)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Service(requests, sources));
    }

    private static boolean plan(Requests requests, int item, int[] kept, boolean[] joint, int[] sources) {
        double[] least = new double[kept.length + 1];
        Arrays.fill(least, 1, least.length, Requests.NEVER);
        int[] lastOrder = new int[least.length];
        int[] firstServed = new int[least.length];
        int start = 0;
        for (int period = 0; period < joint.length; period++) {
            while (start < kept.length && requests.all.get(kept[start]).last() < period) {
                start++;
            }
            double cost = joint[period] ? least[start] + requests.itemCost(item, period) : Requests.NEVER;
            for (int next = start; next < kept.length && cost < Requests.NEVER; next++) {
                cost += requests.serviceCost(kept[next], period);
                if (cost < least[next + 1]) {
                    least[next + 1] = cost;
                    lastOrder[next + 1] = period;
                    firstServed[next + 1] = start;
                }
            }
        }
        for (int end = kept.length; end > 0 && least[end] < Requests.NEVER; end = firstServed[end]) {
            for (int place = firstServed[end]; place < end; place++) {
                sources[kept[place]] = lastOrder[end];
            }
        }
        return least[kept.length] < Requests.NEVER;
    }

    /** Offers a plan that takes no LP: every period may order, and only what nothing can meet is rejected. */
    static void offerQuick(Requests requests, Run<OrderPlan> run) {
        boolean[] joint = new boolean[requests.periods];
        Arrays.fill(joint, true);
        boolean[] rejected = new boolean[requests.count()];
        for (int number = 0; number < rejected.length; number++) {
            Requests.Request request = requests.all.get(number);
            rejected[number] = request.isRejectable() && requests.latest(number, period -> true) == Requests.NONE;
        }
        Promise none = Promise.none("The LP was not solved, so nothing was rounded.");
        within(requests, joint, rejected).ifPresent(quick -> run.offer(quick.plan(), none));
    }

    private static boolean keepsBudgets(Requests requests, boolean[] rejected) {
        long[] weights = new long[requests.groups];
        for (int number = 0; number < rejected.length; number++) {
            Requests.Request request = requests.all.get(number);
            if (rejected[number] && request.group() != Requests.NONE) {
                weights[request.group()] += request.weight();
            }
        }
        return IntStream.range(0, weights.length).allMatch(group -> weights[group] <= requests.budget(group));
    }

    double cost() {
        double cost = requests.idleHolding;
        boolean[] joint = new boolean[requests.periods];
        boolean[][] ordered = new boolean[requests.items][requests.periods];
        for (int number = 0; number < sources.length; number++) {
            int period = sources[number];
            int item = requests.all.get(number).item();
            if (period == Requests.NONE) {
                cost += requests.all.get(number).penalty();
                continue;
            }
            cost += requests.serviceCost(number, period)
                    + (joint[period] ? 0 : requests.jointCost(period))
                    + (ordered[item][period] ? 0 : requests.itemCost(item, period));
            joint[period] = true;
            ordered[item][period] = true;
        }
        return cost;
    }

    OrderPlan plan() {
        long[][] quantities = new long[requests.items][requests.periods];
        boolean[] rejected = new boolean[requests.problem.demands().size()];
        for (int number = 0; number < sources.length; number++) {
            Requests.Request request = requests.all.get(number);
            if (sources[number] == Requests.NONE) {
                rejected[request.single()] = true;
            } else {
                quantities[request.item()][sources[number]] += request.quantity();
            }
        }
        return OrderPlan.ofScaled(requests.problem, quantities, rejected);
    }
}
