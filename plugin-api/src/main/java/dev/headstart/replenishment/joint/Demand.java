package dev.headstart.replenishment.joint;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A single demand, beside the table of demand. It leaves the stock at its deadline, whole, unless it is rejected.
 * Immutable: each setter returns a changed copy.
 */
public final class Demand {
    private static final long BY_QUANTITY = -1;

    private final String id;
    private final String item;
    private final int deadline;
    private final int earliest;
    private final long quantity;
    private final OptionalDouble penalty;
    private final @Nullable String group;
    private final long weight;

    private Demand(
            String id,
            String item,
            int deadline,
            int earliest,
            long quantity,
            OptionalDouble penalty,
            @Nullable String group,
            long weight) {
        this.id = id;
        this.item = item;
        this.deadline = deadline;
        this.earliest = earliest;
        this.quantity = quantity;
        this.penalty = penalty;
        this.group = group;
        this.weight = weight;
    }

    /** A demand for one unit of an item, which must be met in the period of its deadline. */
    public static Demand of(String id, String item, int deadline) {
        return new Demand(
                Inputs.id(id, "demand"), item, deadline, 1, Quantities.ONE, OptionalDouble.empty(), null, BY_QUANTITY);
    }

    /** Its name. */
    public String id() {
        return id;
    }

    /** The id of the item that it asks for. */
    public String item() {
        return item;
    }

    /** The period in which it is due. */
    public int deadline() {
        return deadline;
    }

    /** The same with a time window: only goods that arrive in this period or later may meet it. */
    public Demand earliest(int period) {
        Inputs.atLeast(1, period, "The earliest period of " + this);
        if (period > deadline) {
            throw new InvalidInputException("The window of " + this + " is empty: its earliest period, " + period
                    + ", is after its deadline, " + deadline + ".");
        }
        return new Demand(id, item, deadline, period, quantity, penalty, group, weight);
    }

    /** The first period whose arrivals may meet it. Initial stock arrives in period 1. */
    public int earliest() {
        return earliest;
    }

    /** The same for this many units. */
    public Demand quantity(Number units) {
        long scaled = Amounts.positive(units, "The quantity of " + this);
        return new Demand(id, item, deadline, earliest, scaled, penalty, group, weight);
    }

    /** How much it asks for. */
    public BigDecimal quantity() {
        return Quantities.toDecimal(quantity);
    }

    /** The same in the form of {@link Quantities}. */
    public long scaledQuantity() {
        return quantity;
    }

    /** The same, which may be rejected as a whole at this cost. */
    public Demand penalty(double cost) {
        OptionalDouble checked = OptionalDouble.of(Inputs.cost(cost, "The penalty of " + this));
        return new Demand(id, item, deadline, earliest, quantity, checked, group, weight);
    }

    /** The cost of rejecting it. */
    public OptionalDouble penalty() {
        return penalty;
    }

    /** The same, which may be rejected within this group's budget, at its penalty if it has one. */
    public Demand group(String groupId) {
        return new Demand(id, item, deadline, earliest, quantity, penalty, groupId, weight);
    }

    /** The id of its {@link CustomerGroup}. */
    public Optional<String> group() {
        return Optional.ofNullable(group);
    }

    /** The same, where rejecting it takes this much of its group's budget. */
    public Demand weight(Number share) {
        long scaled = Amounts.scale(share, "The weight of " + this);
        return new Demand(id, item, deadline, earliest, quantity, penalty, group, scaled);
    }

    /** What rejecting it takes of its group's budget: its quantity, unless a weight was given. */
    public BigDecimal weight() {
        return Quantities.toDecimal(scaledWeight());
    }

    /** The same in the form of {@link Quantities}. */
    public long scaledWeight() {
        return weight == BY_QUANTITY ? quantity : weight;
    }

    /** Whether it has a penalty or a group. */
    public boolean isRejectable() {
        return penalty.isPresent() || group != null;
    }

    @Override
    public String toString() {
        return "demand " + Wording.quote(id);
    }
}
