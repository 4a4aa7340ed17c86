package dev.headstart.impl.replenishment.joint.rounding;

import dev.headstart.impl.catalogue.ListedAlgorithm;
import dev.headstart.replenishment.joint.CaseTree;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Orders wherever the running sum of the LP's joint orders passes the next of some marks, whose gaps are drawn at
 * random. Each item then joins as few of those orders as its deadlines allow.
 *
 * <p>Costs at most 1.574 times the LP in expectation, if holding is free and no order cost changes over time. It keeps
 * the best of many draws, and goes on drawing until the factor holds. One LP. Bienkowski, Byrka, Chrobak, Dobbs,
 * Nowicki, Sviridenko, Świrszcz and Young (2015).
 */
public final class DeadlineRounding extends ListedAlgorithm<JointReplenishment, OrderPlan> {
    private static final double FACTOR = 1.574;
    private static final double LEAST_GAP = 0.36455;
    private static final double STEP = 1e-3;
    private static final int DRAWS = 32;
    private static final int MOST_DRAWS = 2000;

    /** For the service loader. */
    public DeadlineRounding() {
        super(
                JointReplenishment.TYPE,
                "jrp-deadline-rounding",
                Role.onRequest(Stage.ROUND),
                "Randomised rounding for time windows without holding costs: factor 1.574 if no order cost changes over time.");
    }

    @Override
    public Applicability applicability(JointReplenishment problem) {
        return problem.items().stream()
                .filter(item -> !item.holdingCost().isZero())
                .findFirst()
                .map(item -> "It is for deadlines without holding costs, and " + item + " has a holdingCost.")
                .or(() -> problem.demands().stream()
                        .filter(Demand::isRejectable)
                        .findFirst()
                        .map(demand ->
                                "It rejects nothing, and " + demand + " may be rejected. Use fair-jrp-rounding."))
                .map(Applicability::no)
                .orElseGet(() -> Requests.withoutCapacity(problem));
    }

    @Override
    public Promise promise(JointReplenishment problem, Context context) {
        return Requests.withSteadyCosts(problem, FACTOR, "Bienkowski et al. (2015)");
    }

    @Override
    public void run(JointReplenishment problem, Run<OrderPlan> run) {
        Requests requests = Requests.of(problem, run);
        try (RequestProgram program = new RequestProgram(requests, RequestProgram.Scope.WHOLE, run)) {
            Optional<Fractions> solved = program.solve(run);
            double allowed = solved.isPresent() ? FACTOR * program.value() : 0;
            Optional<Service> best = solved.flatMap(fractions -> bestDraw(fractions, allowed, run));
            if (best.isEmpty()) {
                Service.offerQuick(requests, run);
                return;
            }
            Promise promise = promise(problem, run);
            boolean missed = promise.obstacle().isEmpty() && best.get().cost() > allowed;
            run.offer(
                    best.get().plan(),
                    missed ? Promise.none("No draw met the factor, which holds only on average.") : promise);
            run.offer(CaseTree.of(List.of(program.prices())));
        }
    }

    private static Optional<Service> bestDraw(Fractions fractions, double allowed, Run<?> run) {
        Optional<Service> best = Optional.empty();
        double least = Requests.NEVER;
        boolean[] rejected = new boolean[fractions.requests.count()];
        for (int draws = 0; draws < (least <= allowed ? DRAWS : MOST_DRAWS) && !run.shouldStop(); draws++) {
            Optional<Service> drawn = Service.within(fractions.requests, draw(fractions.joint, run.random()), rejected);
            double cost = drawn.map(Service::cost).orElse(Requests.NEVER);
            if (cost < least) {
                least = cost;
                best = drawn;
            }
        }
        return best;
    }

    private static boolean[] draw(double[] joint, SplittableRandom random) {
        double total = Arrays.stream(joint).sum();
        boolean[] orders = new boolean[joint.length];
        double reached = 0;
        int period = -1;
        for (double mark = 0; mark <= total - 1 + Fractions.TOLERANCE; ) {
            mark += gap(random.nextDouble());
            while (reached < mark - 2 * Fractions.TOLERANCE && period + 1 < joint.length) {
                reached += joint[++period];
            }
            orders[period] = true;
        }
        return orders;
    }

    /** The gap with this share of all gaps below it. The density has two pieces, and what they leave sits at 1. */
    static double gap(double share) {
        double left = share - StrictMath.log(2);
        if (left < 0) {
            return LEAST_GAP * StrictMath.exp(share);
        }
        for (double gap = 2 * LEAST_GAP + STEP / 2; gap < 1; gap += STEP) {
            left -= STEP * (1 - StrictMath.log((gap - LEAST_GAP) / LEAST_GAP)) / gap;
            if (left < 0) {
                return gap;
            }
        }
        return 1;
    }
}
