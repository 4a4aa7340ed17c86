package dev.headstart.planner.internal.translation;

import static dev.headstart.planner.internal.translation.Choices.NONE;

import dev.headstart.binding.ReplenishmentBinding;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** All that a {@link ReplenishmentBinding} says, read once and checked. Periods are counted from 0 here. */
@SuppressWarnings("ArrayRecordComponent") // The records are never compared.
final class OrderBook {
    private static final int MOST_PERIODS = 100_000;

    /** A planning value. */
    record Slot(int period, double orderCost, long capacity) {}

    /** An item, with its order costs by planning value. */
    record Product(String id, int leadTime, double holdingCost, double[] orderCosts) {}

    /** A planning entity. */
    record Need(String id, int product, int due, long quantity, OptionalDouble penalty) {}

    final List<Slot> slots = new ArrayList<>();
    final List<Product> products = new ArrayList<>();
    final List<Need> needs = new ArrayList<>();

    /** Each period's planning value, or {@link Choices#NONE}. */
    final int[] slotOfPeriod;

    <S> OrderBook(Choices choices, S solution, ReplenishmentBinding<S, Object, Object, Object> binding) {
        int[] numbers = new int[choices.valueCount()];
        Arrays.setAll(numbers, value -> binding.number(solution, choices.value(value)));
        int[] dues = new int[choices.entityCount()];
        Arrays.setAll(dues, entity -> binding.deadline(solution, choices.entity(entity)));
        LongSummaryStatistics span = new LongSummaryStatistics();
        Arrays.stream(numbers).forEach(span);
        Arrays.stream(dues).forEach(span);
        if (numbers.length == 0) {
            throw new InvalidInputException("The value range holds no period. Add at least one.");
        }
        if (span.getMax() - span.getMin() >= MOST_PERIODS) {
            throw new InvalidInputException("The binding's period numbers run from " + span.getMin() + " to "
                    + span.getMax() + ", past the limit of " + MOST_PERIODS
                    + " periods. Make number and deadline rise by one for each period.");
        }
        int first = (int) span.getMin();
        slotOfPeriod = new int[(int) (span.getMax() - first + 1)];
        Arrays.fill(slotOfPeriod, NONE);
        for (int value = 0; value < numbers.length; value++) {
            Object slot = choices.value(value);
            int period = numbers[value] - first;
            if (slotOfPeriod[period] != NONE) {
                throw new InvalidInputException("The binding gives both \"" + choices.value(slotOfPeriod[period])
                        + "\" and \"" + slot + "\" the number " + numbers[value] + ". Give each period its own.");
            }
            slotOfPeriod[period] = value;
            OptionalDouble limit = binding.capacity(solution, slot);
            slots.add(new Slot(
                    period,
                    Amounts.cost(binding.orderCost(solution, slot), "orderCost", slot),
                    limit.isPresent()
                            ? Amounts.quantity(Amounts.capacity(limit.getAsDouble()), "capacity", slot)
                            : Long.MAX_VALUE));
        }
        Map<Object, Integer> productNumbers = new HashMap<>();
        Set<String> productNames = new HashSet<>();
        Set<String> needNames = new HashSet<>();
        long total = 0;
        for (int entity = 0; entity < dues.length; entity++) {
            Object demand = choices.entity(entity);
            int product = productNumbers.computeIfAbsent(binding.item(solution, demand), item -> {
                products.add(product(choices, solution, binding, item, Choices.uniqueName(item, productNames)));
                return products.size() - 1;
            });
            long quantity = Amounts.quantity(Amounts.size(binding.quantity(solution, demand)), "quantity", demand);
            if (quantity == 0) {
                throw new InvalidInputException("The binding's quantity of \"" + demand
                        + "\" is 0, but must be more. Maybe leave that demand out of the solution.");
            }
            total = Amounts.add(total, quantity);
            OptionalDouble penalty = choices.checkPenalty(entity, binding.penalty(solution, demand));
            penalty.ifPresent(cost -> Amounts.cost(cost, "penalty", demand));
            needs.add(
                    new Need(Choices.uniqueName(demand, needNames), product, dues[entity] - first, quantity, penalty));
        }
    }

    private static <S> Product product(
            Choices choices,
            S solution,
            ReplenishmentBinding<S, Object, Object, Object> binding,
            Object item,
            String id) {
        int leadTime = binding.leadTime(solution, item);
        if (leadTime < 0 || leadTime > MOST_PERIODS) {
            throw new InvalidInputException("The binding's leadTime of \"" + item + "\" is " + leadTime
                    + ", but must be from 0 to " + MOST_PERIODS + ".");
        }
        double[] orderCosts = new double[choices.valueCount()];
        Arrays.setAll(
                orderCosts,
                value -> Amounts.cost(
                        binding.itemOrderCost(solution, item, choices.value(value)), "itemOrderCost", item));
        double holdingCost = Amounts.cost(binding.holdingCost(solution, item), "holdingCost", item);
        return new Product(id, leadTime, holdingCost, orderCosts);
    }

    /** The period in which an order for a demand arrives. */
    int arrival(Need need, int value) {
        return slots.get(value).period() + products.get(need.product()).leadTime();
    }

    /** The cost of holding a demand from this period until it is due. */
    double holding(Need need, int arrival) {
        return products.get(need.product()).holdingCost()
                * Quantities.toDouble(need.quantity())
                * (need.due() - arrival);
    }
}
