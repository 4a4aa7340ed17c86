package dev.headstart.impl.replenishment.joint.rounding;

import dev.headstart.impl.catalogue.ListedAlgorithm;
import dev.headstart.impl.replenishment.marks.Marks;
import dev.headstart.replenishment.PeriodQuantities;
import dev.headstart.replenishment.joint.FlowCovers;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Orders wherever the running sum of the doubled fractional orders passes evenly spaced marks, and serves each demand
 * no earlier than the earlier half of its fractional service. Where that fails, it has found a flow cover that the LP
 * breaks; it adds the cover and starts again.
 *
 * <p>Costs at most twice the LP, for items without order costs of their own that share one capacity, the same in every
 * period. One LP for each cover; their number is small in practice, with no polynomial bound. Levi, Lodi and Sviridenko
 * (2008), as in Blanco (2012), chapter 2.
 */
public final class FlowCoverRounding extends ListedAlgorithm<JointReplenishment, OrderPlan> {
    private static final long WORK = 1_500_000_000L;
    private static final int MOST_ROUNDS = 400;

    /** For the service loader. */
    public FlowCoverRounding() {
        super(
                JointReplenishment.TYPE,
                "lot-sizing-flow-cover",
                Role.byDefault(Stage.IMPROVE, 90),
                "LP rounding with flow covers: factor 2 for one capacity in all periods and items without order costs.");
    }

    @Override
    public Applicability applicability(JointReplenishment problem) {
        if (problem.capacity()
                .filter(PeriodQuantities::isConstant)
                .filter(limit -> !limit.isZero())
                .isEmpty()) {
            return Applicability.no("It needs a capacity that is positive and the same in every period.");
        }
        for (int number = 0; number < problem.items().size(); number++) {
            Item item = problem.items().get(number);
            if (!item.orderCost().isZero()) {
                return Applicability.no("It needs items without order costs of their own, and " + item + " has one.");
            }
            if (problem.timeline().separateDemands(number).length > 0) {
                return Applicability.no(
                        "It takes no demand with a window, a penalty or a group, and " + item + " has one.");
            }
        }
        return Requests.applicability(problem);
    }

    @Override
    public Promise promise(JointReplenishment problem, Context context) {
        return Promise.factor(2, "Levi, Lodi and Sviridenko (2008)").onlyIfChecked();
    }

    @Override
    public void run(JointReplenishment problem, Run<OrderPlan> run) {
        if (!Requests.isWorthSolving(problem, run)) {
            return;
        }
        long limit = Requests.isAlone(run) ? 10 * WORK : WORK;
        Requests requests = Requests.of(problem, run);
        long capacity = problem.capacity().orElseThrow().scaledAt(0);
        boolean[] everyPeriod = new boolean[requests.periods];
        Arrays.fill(everyPeriod, true);
        Loads best = Loads.greedy(requests, everyPeriod, capacity);
        Optional<FlowCovers> prices = Optional.empty();
        double value = 0;
        try (CoverProgram program = new CoverProgram(requests, capacity, run)) {
            boolean cut = true;
            for (int round = 0; cut && round < MOST_ROUNDS && run.spent() < limit && program.solve(run); round++) {
                prices = Optional.of(program.prices());
                value = program.value();
                boolean[] orders = cheapestShift(requests, program.orders);
                Loads median = Loads.median(requests, orders, capacity, program.served);
                best = Stream.of(best, Loads.greedy(requests, orders, capacity), median)
                        .min(Comparator.comparingDouble(Loads::cost))
                        .orElseThrow();
                cut = median.blocked().map(program::add).orElse(false);
                cut |= program.addSingles();
            }
        }
        if (best.cost() < Requests.NEVER) {
            boolean met = best.cost() <= 2 * value * (1 + 1e-9);
            run.offer(
                    best.plan(),
                    met
                            ? promise(problem, run)
                            : Promise.none("The search for flow covers was stopped before its end."));
        }
        prices.ifPresent(run::offer);
    }

    /** Tries one offset of the marks from each range that gives other orders. */
    private static boolean[] cheapestShift(Requests requests, double[] fractions) {
        double[] sums = new double[fractions.length + 1];
        for (int period = 0; period < fractions.length; period++) {
            sums[period + 1] = sums[period] + Math.min(1, 2 * fractions[period]);
        }
        boolean[] best = new boolean[fractions.length];
        double least = Requests.NEVER;
        for (double offset : Marks.offsets(sums, 1)) {
            boolean[] orders = Marks.passed(sums, 1, offset);
            double cost = IntStream.range(0, orders.length)
                    .filter(period -> orders[period])
                    .mapToDouble(requests::jointCost)
                    .sum();
            if (cost < least) {
                least = cost;
                best = orders;
            }
        }
        return best;
    }
}
