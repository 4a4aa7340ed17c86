package dev.headstart.planner.internal.translation;

import static dev.headstart.planner.internal.translation.Choices.NONE;

import dev.headstart.binding.ReplenishmentBinding;
import dev.headstart.planner.internal.translation.OrderBook.Need;
import dev.headstart.planner.internal.translation.OrderBook.Product;
import dev.headstart.planner.internal.translation.OrderBook.Slot;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A model as a {@link JointReplenishment}.
 *
 * <p>What a pinned demand pays for is free to the others, and what it takes of a capacity is gone. A value range is a
 * time window. The problem is a relaxation where a range has holes, and under capacities, since it may split a demand.
 */
final class OrderTariff<S> implements Tariff<OrderPlan> {
    private final Choices choices;
    private final OrderBook book;
    private final List<Integer> entityOfDemand = new ArrayList<>();
    private final JointReplenishment problem;
    private BigDecimal sunk = BigDecimal.ZERO;

    OrderTariff(Choices choices, S solution, ReplenishmentBinding<S, Object, Object, Object> binding) {
        this.choices = choices;
        book = new OrderBook(choices, solution, binding);
        problem = build();
    }

    private JointReplenishment build() {
        int periods = book.slotOfPeriod.length;
        double[] jointCosts = new double[periods];
        double[][] itemCosts = new double[book.products.size()][periods];
        long total = book.needs.stream().mapToLong(Need::quantity).sum();
        long[] room = new long[periods];
        for (int value = 0; value < book.slots.size(); value++) {
            Slot slot = book.slots.get(value);
            jointCosts[slot.period()] = slot.orderCost();
            room[slot.period()] = Math.min(total, slot.capacity());
            for (int product = 0; product < itemCosts.length; product++) {
                itemCosts[product][slot.period()] = kindCost(product, value);
            }
        }
        JointReplenishment.Builder builder = JointReplenishment.builder(periods);
        BitSet usable = new BitSet();
        for (int entity = 0; entity < book.needs.size(); entity++) {
            Need need = book.needs.get(entity);
            int value = choices.original(entity);
            if (!choices.isPinned(entity)) {
                usable.or(choices.range(entity));
                addDemand(builder, entity);
                continue;
            }
            sink(cost(entity, value) == FORBIDDEN ? 0 : cost(entity, value));
            if (value != NONE) {
                int period = book.slots.get(value).period();
                sink(jointCosts[period]);
                sink(itemCosts[need.product()][period]);
                jointCosts[period] = 0;
                itemCosts[need.product()][period] = 0;
                room[period] = Math.max(0, room[period] - need.quantity());
            }
        }
        for (int number = 0; number < itemCosts.length; number++) {
            Product product = book.products.get(number);
            builder.item(Item.named(product.id())
                    .orderCost(itemCosts[number])
                    .holdingCost(product.holdingCost())
                    .leadTime(product.leadTime()));
        }
        if (book.slots.stream().anyMatch(slot -> slot.capacity() < total)) {
            builder.capacity(Arrays.stream(room).mapToObj(Quantities::toDecimal).toList());
        }
        if (!usable.isEmpty() && usable.cardinality() < periods) {
            builder.orderPeriods(usable.stream()
                    .map(value -> book.slots.get(value).period() + 1)
                    .sorted()
                    .toArray());
        }
        return builder.orderCost(jointCosts).build();
    }

    /** A demand whose range ends early is due then, and its holding from there on is sunk. */
    private void addDemand(JointReplenishment.Builder builder, int entity) {
        Need need = book.needs.get(entity);
        IntSummaryStatistics window = choices.range(entity).stream()
                .map(value -> book.arrival(need, value))
                .filter(arrival -> arrival <= need.due())
                .summaryStatistics();
        boolean hasWindow = window.getCount() > 0;
        Product product = book.products.get(need.product());
        boolean endsEarly =
                hasWindow && hasSlot(window.getMax() - product.leadTime() + 1, need.due() - product.leadTime() + 1);
        int deadline = endsEarly ? window.getMax() : need.due();
        double holding = book.holding(need, deadline);
        if (need.penalty().isPresent() && (!hasWindow || need.penalty().getAsDouble() < holding)) {
            sink(need.penalty().getAsDouble());
            return;
        }
        sink(holding);
        Demand demand = Demand.named(need.id())
                .item(product.id())
                .deadline(deadline + 1)
                .quantity(Quantities.toDecimal(need.quantity()));
        boolean startsLate = hasWindow && hasSlot(0, window.getMin() - product.leadTime());
        demand = startsLate ? demand.earliest(window.getMin() + 1) : demand;
        builder.demand(
                need.penalty().isPresent() ? demand.penalty(need.penalty().getAsDouble() - holding) : demand);
        entityOfDemand.add(entity);
    }

    private boolean hasSlot(int from, int until) {
        return IntStream.range(from, until).anyMatch(period -> book.slotOfPeriod[period] != NONE);
    }

    private void sink(double cost) {
        sunk = sunk.add(new BigDecimal(cost));
    }

    @Override
    public JointReplenishment problem() {
        return problem;
    }

    @Override
    public BigDecimal sunkCost() {
        return sunk;
    }

    @Override
    public OrderPlan planOf(int[] placement) {
        long[][] quantities = new long[book.products.size()][problem.periods()];
        boolean[] rejected = new boolean[entityOfDemand.size()];
        for (int demand = 0; demand < rejected.length; demand++) {
            int entity = entityOfDemand.get(demand);
            rejected[demand] = placement[entity] == NONE;
            if (!rejected[demand]) {
                quantities[kindOf(entity)][book.slots.get(placement[entity]).period()] += size(entity, 0);
            }
        }
        return OrderPlan.ofScaled(problem, quantities, rejected);
    }

    /** By rising deadline, each demand takes the oldest goods that it may, and goes where most of them were ordered. */
    @Override
    public int[] placementOf(OrderPlan plan) {
        int[] placement = choices.pins();
        long[][] unclaimed = plan.scaledQuantities(problem);
        boolean[] rejected = plan.rejections(problem);
        List<Integer> byDeadline = IntStream.range(0, rejected.length)
                .filter(demand -> !rejected[demand])
                .boxed()
                .sorted(Comparator.comparingInt(
                        demand -> problem.demands().get(demand).deadline()))
                .toList();
        for (int number : byDeadline) {
            Demand demand = problem.demands().get(number);
            int entity = entityOfDemand.get(number);
            int leadTime = book.products.get(kindOf(entity)).leadTime();
            long[] goods = unclaimed[kindOf(entity)];
            long missing = demand.scaledQuantity();
            long most = 0;
            int period = Math.max(0, demand.earliest() - 1 - leadTime);
            for (; missing > 0 && period + leadTime < demand.deadline(); period++) {
                long taken = Math.min(missing, goods[period]);
                goods[period] -= taken;
                missing -= taken;
                if (taken > most) {
                    most = taken;
                    placement[entity] = book.slotOfPeriod[period];
                }
            }
        }
        return placement;
    }

    @Override
    public double cost(int entity, int value) {
        Need need = book.needs.get(entity);
        if (value == NONE) {
            return need.penalty().orElse(choices.isPinned(entity) ? 0 : FORBIDDEN);
        }
        int arrival = book.arrival(need, value);
        return arrival > need.due() ? FORBIDDEN : book.holding(need, arrival);
    }

    @Override
    public @Nullable String ban(int entity, int value, int[] placement) {
        return cost(entity, value) == FORBIDDEN ? "makes it arrive after it is due." : null;
    }

    @Override
    public double openingCost(int value) {
        return book.slots.get(value).orderCost();
    }

    @Override
    public int kindCount() {
        return book.products.size();
    }

    @Override
    public int kindOf(int entity) {
        return book.needs.get(entity).product();
    }

    @Override
    public double kindCost(int product, int value) {
        return book.products.get(product).orderCosts()[value];
    }

    @Override
    public long size(int entity, int dimension) {
        return book.needs.get(entity).quantity();
    }

    @Override
    public long capacity(int value, int dimension) {
        return book.slots.get(value).capacity();
    }

    @Override
    public String noun() {
        return "period";
    }

    @Override
    public String entityName(int entity) {
        return "demand \"" + book.needs.get(entity).id() + "\"";
    }
}
