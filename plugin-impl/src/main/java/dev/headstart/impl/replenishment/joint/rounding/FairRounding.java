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
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Rounds the LP so that every group's rejection budget holds exactly. Evenly spaced joint orders come first, then the
 * items in them, then the orders between them, and last the rejections. Each step is a vertex of a smaller LP.
 *
 * <p>Costs at most 2.855 times the LP, or 2.8 times without holding costs, plus what the steps round up, if no order
 * cost changes over time. That additive term is added up as it arises: a few joint orders, item orders and holding
 * costs for each group. Five LPs. Suriyanarayana, Sivashankar, Gollapudi and Shmoys (2023), without their guessing.
 */
public final class FairRounding extends ListedAlgorithm<JointReplenishment, OrderPlan> {
    /** For the service loader. */
    public FairRounding() {
        super(
                JointReplenishment.TYPE,
                "fair-jrp-rounding",
                Role.byDefault(Stage.IMPROVE, 90),
                "LP rounding with rejections: factor 2.855 (2.8 without holding costs) plus an additive term that the run"
                        + " adds up, if no order cost changes over time.");
    }

    @Override
    public Applicability applicability(JointReplenishment problem) {
        return problem.demands().stream().anyMatch(Demand::isRejectable)
                ? Requests.withoutCapacity(problem)
                : Applicability.no("It is for demands that may be rejected, and no demand has a penalty or a group.");
    }

    /** Before the run, the additive term is its worst case. */
    @Override
    public Promise promise(JointReplenishment problem, Context context) {
        Promise factor = factor(problem);
        return factor.obstacle().isPresent() ? factor : factor.plus(mostRoundedUp(Requests.of(problem, context)));
    }

    static Promise factor(JointReplenishment problem) {
        boolean free =
                problem.items().stream().allMatch(item -> item.holdingCost().isZero() && item.lowestPrice() == 0);
        return Requests.withSteadyCosts(problem, free ? 2.8 : 2.855, "Suriyanarayana et al. (2023)");
    }

    /** For each group: two joint orders, four item orders, one service, and the marks of one run of orders. */
    private static double mostRoundedUp(Requests requests) {
        double item = IntStream.range(0, requests.items)
                .mapToDouble(number -> requests.itemCost(number, 0))
                .max()
                .orElse(0);
        double service = 0;
        for (int number = 0; number < requests.count(); number++) {
            for (int period = 0; period < requests.periods; period++) {
                double cost = requests.serviceCost(number, period);
                service = cost < Requests.NEVER ? Math.max(service, cost) : service;
            }
        }
        return requests.groups * (2 * requests.jointCost(0) + (4 + requests.periods) * item + service);
    }

    @Override
    public void run(JointReplenishment problem, Run<OrderPlan> run) {
        if (!Requests.isWorthSolving(problem, run)) {
            return;
        }
        Requests requests = Requests.of(problem, run);
        try (RequestProgram program = new RequestProgram(requests, RequestProgram.Scope.WHOLE, run)) {
            Optional<Fractions> solved = program.solve(run);
            if (solved.isPresent()) {
                offer(solved.get(), run);
                run.offer(CaseTree.of(List.of(program.prices())));
            }
        }
        if (run.best().isEmpty()) {
            Service.offerQuick(requests, run);
        }
    }

    /** Rounds a solution of the LP, and offers the plan with the factor and the ledger. */
    static void offer(Fractions fractions, Run<OrderPlan> run) {
        FairPlan steps = new FairPlan(fractions, run);
        steps.round()
                .ifPresent(service -> run.offer(
                        service.plan(), factor(fractions.requests.problem).plus(steps.ledger())));
    }
}
