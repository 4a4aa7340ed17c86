package dev.headstart.optaplanner.models.replenishment;

import dev.headstart.optaplanner.models.Formulation;
import dev.headstart.optaplanner.models.Search;
import dev.headstart.optaplanner.models.internal.Configurations;
import dev.headstart.optaplanner.models.internal.CostScale;
import dev.headstart.optaplanner.models.internal.Seeds;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.optaplanner.core.config.solver.SolverConfig;

/** Turns a replenishment problem and its plans into batches, and back. */
final class ScheduleFormulation implements Formulation<OrderPlan, Schedule> {
    private final JointReplenishment problem;
    private final CostScale scale;
    private final List<Slot> slots;
    private final List<Product> products;
    private final Tuning tuning;

    ScheduleFormulation(JointReplenishment problem) {
        this.problem = problem;
        slots = IntStream.range(Slot.REJECTED, problem.periods())
                .mapToObj(Slot::new)
                .toList();
        scale = CostSurvey.scale(problem, products(new CostScale(1, true, term -> 1)));
        products = products(scale);
        tuning = new Tuning(unsolved());
    }

    private List<Product> products(CostScale costScale) {
        return IntStream.range(0, problem.items().size())
                .mapToObj(number -> new Product(problem, costScale, number, slots))
                .toList();
    }

    @Override
    public Schedule unsolved() {
        Batching batching = new Batching(problem);
        products.forEach(batching::addUndecided);
        return schedule(batching.batches());
    }

    @Override
    public Schedule solutionOf(OrderPlan plan) {
        Seeds.requireFeasible(problem, plan);
        long[][] orders = plan.scaledQuantities(problem);
        boolean[] rejected = plan.rejections(problem);
        Batching batching = new Batching(problem);
        products.forEach(product -> batching.addOrdered(product, orders[product.number], rejected));
        return schedule(batching.batches());
    }

    private Schedule schedule(List<Batch> batches) {
        Set<Product> ordered = batches.stream().map(Batch::product).collect(Collectors.toSet());
        List<Ledger> idle = products.stream()
                .filter(product -> !ordered.contains(product))
                .map(Ledger::idle)
                .toList();
        return new Schedule(problem, scale.factor(), slots, idle, batches);
    }

    @Override
    public OrderPlan planOf(Schedule solution) {
        return solution.plan();
    }

    @Override
    public SolverConfig solverConfig(Search search) {
        return Configurations.solver(
                Schedule.class, Batch.class, ScheduleConstraints.class, tuning.localSearch(search));
    }

    @Override
    public String describe(Search search) {
        String description = Configurations.describe(tuning.describe(search))
                + " Each batch of net demand picks its order's period, and orders are rounded up to the supplier's"
                + " terms.";
        if (problem.capacity().isPresent()) {
            description += " Batches are about a tenth of the capacity at most, and the solver moves them whole; on the"
                    + " seeded side they are cut along the seed's orders.";
        }
        return description + scale.remark();
    }
}
