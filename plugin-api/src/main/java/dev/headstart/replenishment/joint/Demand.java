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

    /** A demand for one unit. It needs an item and a deadline. */
    public static Demand named(String id) {
        return new Demand(Inputs.id(id, "demand"), "", 0, 1, Quantities.ONE, OptionalDouble.empty(), null, BY_QUANTITY);
    }

    /** Its name. */
    public String id() {
        return id;
    }

    /** The same for the item with this id. */
    public Demand item(String itemId) {
        return new Demand(id, itemId, deadline, earliest, quantity, penalty, group, weight);
    }

    /** The id of the item that it asks for; empty until it is given. */
    public String item() {
        return item;
    }

    /** The same, which must be met in this period. */
    public Demand deadline(int period) {
        Inputs.atLeast(1, period, "The deadline of " + this);
        return window(earliest, period);
    }

    /** The period in which it is due; 0 until it is given. */
    public int deadline() {
        return deadline;
    }

    /** The same with a time window: only goods that arrive in this period or later may meet it. */
    public Demand earliest(int period) {
        Inputs.atLeast(1, period, "The earliest period of " + this);
        return window(period, deadline);
    }

    /** The first period whose arrivals may meet it. Initial stock arrives in period 1. */
    public int earliest() {
        return earliest;
    }

    /** The same for this many units. */
    public Demand quantity(double units) {
        return quantity(Amounts.decimal(units, "The quantity of " + this));
    }

    /** The same for this many units. */
    public Demand quantity(BigDecimal units) {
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
    public Demand weight(double share) {
        return weight(Amounts.decimal(share, "The weight of " + this));
    }

    /** The same, where rejecting it takes this much of its group's budget. */
    public Demand weight(BigDecimal share) {
        long scaled = Quantities.scale(share, "The weight of " + this);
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

    private Demand window(int first, int last) {
        if (last > 0 && first > last) {
            throw new InvalidInputException("The window of " + this + " is empty: its earliest period, " + first
                    + ", is after its deadline, " + last + ".");
        }
        return new Demand(id, item, last, first, quantity, penalty, group, weight);
    }

    void requireWhole() {
        if (item.isEmpty() || deadline == 0) {
            throw new InvalidInputException(
                    "The " + (item.isEmpty() ? "item" : "deadline") + " of " + this + " is missing.");
        }
    }

    @Override
    public String toString() {
        return "demand " + Wording.quote(id);
    }
}
