package dev.headstart.optaplanner.models.replenishment;

import dev.headstart.binding.CertificateHolder;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;

/** The planning solution. The hard score is in millionths of a unit, and the soft score is the cost. */
@PlanningSolution
public final class Schedule {
    private final CertificateHolder holder = new CertificateHolder();
    private JointReplenishment problem;
    private double scoreUnitsPerCost;

    @ProblemFactCollectionProperty
    private List<Slot> slots;

    @ProblemFactCollectionProperty
    @SuppressWarnings("unused") // The constraints read it.
    private List<Ledger> idleProducts;

    @PlanningEntityCollectionProperty
    private List<Batch> batches;

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    @SuppressWarnings({"NullAway.Init", "unused"}) // For OptaPlanner's cloner, which sets every field.
    private Schedule() {}

    Schedule(
            JointReplenishment problem,
            double scoreUnitsPerCost,
            List<Slot> slots,
            List<Ledger> idleProducts,
            List<Batch> batches) {
        this.problem = problem;
        this.scoreUnitsPerCost = scoreUnitsPerCost;
        this.slots = slots;
        this.idleProducts = idleProducts;
        this.batches = batches;
    }

    /** The problem that it states. */
    public JointReplenishment problem() {
        return problem;
    }

    /** The power of ten by which costs were multiplied to make the soft score. */
    public double scoreUnitsPerCost() {
        return scoreUnitsPerCost;
    }

    /** Where the Headstart phase leaves its verdict. */
    public CertificateHolder holder() {
        return holder;
    }

    /** The planning values. */
    public List<Slot> getSlots() {
        return slots;
    }

    /** The planning entities. */
    public List<Batch> getBatches() {
        return batches;
    }

    /** The plan that it holds, feasible or not. */
    OrderPlan plan() {
        Map<Product, Ledger.Tally> tallies = new HashMap<>();
        boolean[] rejected = new boolean[problem.demands().size()];
        for (Batch batch : batches) {
            tallies.computeIfAbsent(batch.product(), product -> new Ledger.Tally())
                    .add(batch);
            if (batch.isRejected()) {
                rejected[batch.product().singles[batch.place()]] = true;
            }
        }
        long[][] orders = new long[problem.items().size()][problem.periods()];
        tallies.forEach((product, tally) -> orders[product.number] = tally.ledger().orders);
        return OrderPlan.ofScaled(problem, orders, rejected);
    }

    /** The score, once it has been calculated. */
    public @Nullable HardSoftLongScore getScore() {
        return score;
    }
}
