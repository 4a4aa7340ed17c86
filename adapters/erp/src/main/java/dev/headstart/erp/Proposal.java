package dev.headstart.erp;

import dev.headstart.Certificate;
import dev.headstart.erp.spi.PurchaseOrder;
import dev.headstart.replenishment.baseline.Baselines;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** What to buy. Costs are over the whole horizon, in the company's currency, without the unavoidable spend. */
public final class Proposal {
    private final LocalDate date;
    private final LocalDate lastDay;
    private final LocalDate releaseEnd;
    private final String currency;
    private final List<SupplierPlan> plans;
    private final List<Unplanned> unplanned;
    private final List<String> covered;
    private final List<String> notes;
    private final boolean complete;

    Proposal(Planner planner, LocalDate releaseEnd) {
        date = planner.horizon.today();
        lastDay = planner.horizon.startOf(planner.horizon.periods()).minusDays(1);
        this.releaseEnd = releaseEnd;
        currency = planner.currency;
        plans = List.copyOf(planner.plans);
        unplanned = List.copyOf(planner.unplanned);
        covered = List.copyOf(planner.covered);
        notes = List.copyOf(planner.notes);
        complete = planner.unsolved.isEmpty();
    }

    /** The first day of the horizon. */
    public LocalDate date() {
        return date;
    }

    /** The last day of the horizon. */
    public LocalDate lastDay() {
        return lastDay;
    }

    /** The company's currency. */
    public String currency() {
        return currency;
    }

    /** One plan for each supplier and warehouse that needs anything, by their names. */
    public List<SupplierPlan> plans() {
        return plans;
    }

    /** Whether an order lies in the release window. */
    public boolean isDue(PurchaseOrder order) {
        return order.date().isBefore(releaseEnd);
    }

    /** The orders in the release window. */
    public List<PurchaseOrder> dueOrders() {
        return plans.stream()
                .flatMap(plan -> plan.orders().stream())
                .filter(this::isDue)
                .toList();
    }

    /** The items that are needed and could not be planned. */
    public List<Unplanned> unplanned() {
        return unplanned;
    }

    /** The items whose stock and supply last through the horizon in every planned warehouse. */
    public List<String> covered() {
        return covered;
    }

    /** Sentences on what was assumed or not used. */
    public List<String> notes() {
        return notes;
    }

    /** Whether the solver gave a plan for every supplier. If not, their items are among the unplanned. */
    public boolean isComplete() {
        return complete;
    }

    /** The sum of the plans' costs. */
    public double cost() {
        return plans.stream().mapToDouble(plan -> plan.certificate().cost()).sum();
    }

    /** The sum of the plans' bounds, rounded down. */
    public double bound() {
        BigDecimal exact = plans.stream()
                .map(plan -> new BigDecimal(plan.certificate().bound()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        double nearest = exact.doubleValue();
        return Math.min(cost(), new BigDecimal(nearest).compareTo(exact) > 0 ? Math.nextDown(nearest) : nearest);
    }

    /** The gap between {@link #cost} and {@link #bound}, as a share of the cost. */
    public double gap() {
        return Certificate.gap(cost(), bound());
    }

    /** The cost of ordering each period's need as late as possible, if that gives a plan for every supplier. */
    public OptionalDouble lotForLot() {
        return total(Baselines::lotForLot);
    }

    /** The cost of planning each item on its own, if that gives a plan for every supplier. */
    public OptionalDouble eachAlone() {
        return total(Baselines::eachAlone);
    }

    private OptionalDouble total(Function<Baselines, OptionalDouble> baseline) {
        double sum = plans.stream()
                .mapToDouble(plan -> baseline.apply(plan.baselines()).orElse(Double.NaN))
                .sum();
        return Double.isNaN(sum) ? OptionalDouble.empty() : OptionalDouble.of(sum);
    }
}
