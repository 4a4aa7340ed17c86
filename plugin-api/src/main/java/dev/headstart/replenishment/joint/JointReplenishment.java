package dev.headstart.replenishment.joint;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.PeriodDates;
import dev.headstart.replenishment.PeriodQuantities;
import dev.headstart.replenishment.Periods;
import dev.headstart.replenishment.internal.Horizon;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Items that are bought from one supplier over a horizon of periods, where each period with any order has a cost that
 * the items share. Immutable.
 *
 * <p>A {@code period} counts from 1. An {@code index} counts periods from 0, and items, families, single demands and
 * groups are numbered from 0 in the order in which they were added.
 */
public final class JointReplenishment implements Problem<OrderPlan> {
    /** The type {@code joint-replenishment}. */
    public static final ProblemType<JointReplenishment, OrderPlan> TYPE = new JointReplenishmentType();

    /** The number that stands for no family, or for no group. */
    public static final int NONE = -1;

    private final int periods;
    private final PeriodCosts orderCost;
    private final @Nullable PeriodQuantities capacity;
    private final double minOrderValue;
    private final boolean[] orderDays;
    private final @Nullable PeriodDates dates;
    private final boolean serveLate;
    private final List<Item> items;
    private final List<Family> families;
    private final List<Demand> demands;
    private final List<CustomerGroup> groups;
    private final Map<String, Integer> itemPositions;
    private final Map<String, Integer> demandPositions;
    private final ItemTree tree;
    private final int[] demandItems;
    private final int[] demandGroups;
    private final Timeline timeline;

    private JointReplenishment(Builder builder) {
        periods = builder.periods;
        orderCost = Horizon.requireFit(builder.orderCost, periods, "The orderCost");
        capacity = builder.capacity == null ? null : Horizon.requireFit(builder.capacity, periods, "The capacity");
        minOrderValue = builder.minOrderValue;
        orderDays = builder.orderDays.clone();
        dates = builder.dates;
        serveLate = builder.serveLate;
        items = List.copyOf(builder.items);
        families = List.copyOf(builder.families);
        demands = List.copyOf(builder.demands);
        groups = List.copyOf(builder.groups);
        itemPositions = Inputs.index(items, Item::id, "item");
        demandPositions = Inputs.index(demands, Demand::id, "demand");
        tree = new ItemTree(families, items);
        validate();
        Map<String, Integer> groupPositions = Inputs.index(groups, CustomerGroup::id, "group");
        demandItems = new int[demands.size()];
        demandGroups = new int[demands.size()];
        long weights = 0;
        for (int number = 0; number < demands.size(); number++) {
            Demand demand = demands.get(number);
            demand.requireWhole();
            Horizon.requireWithin(demand.deadline(), periods, "The deadline of " + demand);
            demandItems[number] = itemIndex(demand.item(), "The " + demand);
            demandGroups[number] = demand.group()
                    .map(id -> Inputs.find(groupPositions, id, "group", "The " + demand))
                    .orElse(NONE);
            weights = Inputs.total(weights, demand.scaledWeight(), "The total weight of the demands");
        }
        timeline = new Timeline(this);
    }

    private void validate() {
        if (items.isEmpty()) {
            throw new InvalidInputException("The list of items is empty. Add at least one item.");
        }
        items.forEach(item -> item.validate(periods));
        families.forEach(family -> Horizon.requireFit(family.orderCost(), periods, "The orderCost of " + family));
        if (minOrderValue > 0 && items.stream().allMatch(item -> item.price().isEmpty())) {
            throw new InvalidInputException("The minOrderValue is " + Wording.number(minOrderValue)
                    + ", but no item has a price. Give the items their prices, or leave the minimum out.");
        }
        if (dates != null) {
            dates.startOf(periods + 1);
        }
    }

    /** Starts a problem over this many periods. */
    public static Builder builder(int periods) {
        return new Builder(Periods.requireCount(periods));
    }

    @Override
    public ProblemType<JointReplenishment, OrderPlan> type() {
        return TYPE;
    }

    /** The length of the horizon. */
    public int periods() {
        return periods;
    }

    /** The cost that is paid once in each period with any order. */
    public PeriodCosts orderCost() {
        return orderCost;
    }

    /** The most units that may be ordered in a period, over all items. */
    public Optional<PeriodQuantities> capacity() {
        return Optional.ofNullable(capacity);
    }

    /** The least value, at the items' prices, of what is ordered in a period with any order; 0 if there is none. */
    public double minOrderValue() {
        return minOrderValue;
    }

    /** The periods in which orders may be placed, in rising order. */
    public List<Integer> orderPeriods() {
        return IntStream.rangeClosed(1, periods)
                .filter(period -> orderDays[period - 1])
                .boxed()
                .toList();
    }

    /** The dates of the periods. */
    public Optional<PeriodDates> dates() {
        return Optional.ofNullable(dates);
    }

    /** Whether the {@link #shortages()} are served at the earliest date, rather than making the problem infeasible. */
    public boolean servesLate() {
        return serveLate;
    }

    /** What cannot be there in time whatever is ordered, by period. */
    public List<ItemShortage> shortages() {
        return timeline.shortages();
    }

    /** The items. */
    public List<Item> items() {
        return items;
    }

    /** The inner nodes of the item tree. */
    public List<Family> families() {
        return families;
    }

    /** The single demands. */
    public List<Demand> demands() {
        return demands;
    }

    /** The customer groups. */
    public List<CustomerGroup> groups() {
        return groups;
    }

    /** Supply, demand and stock targets as numbers by item and period. */
    public Timeline timeline() {
        return timeline;
    }

    /** The number of an item's family, or {@link #NONE}. */
    public int familyOf(int item) {
        return tree.familyOfItem[item];
    }

    /** The number of a family's parent, or {@link #NONE}. */
    public int parentOf(int family) {
        return tree.parents[family];
    }

    /** The numbers of all families, each before its parent. */
    public int[] familiesUpwards() {
        return tree.upwards.clone();
    }

    /** The number of a single demand's item. */
    public int itemOf(int demand) {
        return demandItems[demand];
    }

    /** The number of a single demand's group, or {@link #NONE}. */
    public int groupOf(int demand) {
        return demandGroups[demand];
    }

    boolean isOrderPeriod(int index) {
        return orderDays[index];
    }

    int itemIndex(String id, String referrer) {
        return Inputs.find(itemPositions, id, "item", referrer);
    }

    int demandIndex(String id, String referrer) {
        return Inputs.find(demandPositions, id, "demand", referrer);
    }

    @Override
    public String toString() {
        return "joint replenishment of " + Wording.count(items.size(), "item") + " over "
                + Wording.count(periods, "period");
    }

    /** Collects the parts of a problem. */
    public static final class Builder {
        private final int periods;
        private final boolean[] orderDays;
        private final List<Item> items = new ArrayList<>();
        private final List<Family> families = new ArrayList<>();
        private final List<Demand> demands = new ArrayList<>();
        private final List<CustomerGroup> groups = new ArrayList<>();
        private PeriodCosts orderCost = PeriodCosts.ZERO;
        private @Nullable PeriodQuantities capacity;
        private @Nullable PeriodDates dates;
        private double minOrderValue;
        private boolean serveLate;

        private Builder(int periods) {
            this.periods = periods;
            orderDays = new boolean[periods];
            Arrays.fill(orderDays, true);
        }

        /** Sets the cost that is paid once in each period with any order. */
        public Builder orderCost(double cost) {
            orderCost = PeriodCosts.of(cost, "The orderCost");
            return this;
        }

        /** Sets the joint order cost of each period. */
        public Builder orderCost(double... costs) {
            orderCost = PeriodCosts.of(costs, "The orderCost");
            return this;
        }

        /** Sets the joint order costs. */
        public Builder orderCost(PeriodCosts costs) {
            orderCost = costs;
            return this;
        }

        /** Limits the units that may be ordered in one period, over all items. */
        public Builder capacity(double units) {
            return capacity(Amounts.decimal(units, "The capacity"));
        }

        /** Limits the units that may be ordered in one period, over all items. */
        public Builder capacity(BigDecimal units) {
            capacity = PeriodQuantities.of(units, "The capacity");
            return this;
        }

        /** Sets the capacity of each period. */
        public Builder capacity(double... units) {
            capacity = PeriodQuantities.of(units, "The capacity");
            return this;
        }

        /** Sets the capacity of each period. */
        public Builder capacity(List<BigDecimal> units) {
            capacity = PeriodQuantities.of(units, "The capacity");
            return this;
        }

        /** Sets the least value of a period's orders, at the prices that they pay. An item with no price adds none. */
        public Builder minOrderValue(double value) {
            minOrderValue = Inputs.cost(value, "The minOrderValue");
            return this;
        }

        /** Allows orders in these periods only. */
        public Builder orderPeriods(int... allowed) {
            Arrays.stream(allowed).forEach(period -> Horizon.requireWithin(period, periods, "One of the orderPeriods"));
            Arrays.fill(orderDays, false);
            Arrays.stream(allowed).forEach(period -> orderDays[period - 1] = true);
            return this;
        }

        /** Dates the periods: the first day of period 1, and the length of each. */
        public Builder dates(LocalDate startDate, Period periodLength) {
            dates = PeriodDates.of(startDate, periodLength);
            return this;
        }

        /** Chooses whether what cannot be there in time is served at the earliest date. By default it is infeasible. */
        public Builder serveLate(boolean late) {
            serveLate = late;
            return this;
        }

        /** Adds an item. */
        public Builder item(Item item) {
            items.add(item);
            return this;
        }

        /** Adds an inner node of the item tree. */
        public Builder family(Family family) {
            families.add(family);
            return this;
        }

        /** Adds a single demand. */
        public Builder demand(Demand demand) {
            demands.add(demand);
            return this;
        }

        /** Adds a customer group. */
        public Builder group(CustomerGroup group) {
            groups.add(group);
            return this;
        }

        /**
         * The problem.
         *
         * @throws InvalidInputException if the parts do not fit together
         */
        public JointReplenishment build() {
            return new JointReplenishment(this);
        }
    }
}
