package dev.headstart.binding;

import java.util.OptionalDouble;

/**
 * Describes a model in which each entity, a demand for an item, has one planning variable: the period in which it is
 * ordered, whole.
 *
 * <p>Entities, value ranges and pins are read from the model. Costs are in the units of the score. An order that would
 * arrive after the due period must be outside the value range, or break a constraint on a level above {@link
 * #costLevel()}; so must one that exceeds a capacity.
 *
 * @param <S> the planning solution
 * @param <D> the planning entity
 * @param <P> the planning value
 * @param <I> an item: any object that is equal for the demands of one item and no others
 */
public non-sealed interface ReplenishmentBinding<S, D, P, I> extends Binding<S> {
    /** The number of a period. Numbers may start anywhere, but must rise by one for each period that passes. */
    int number(S solution, P period);

    /** What the demand asks for. */
    I item(S solution, D demand);

    /** The number of the period in which the demand is due. */
    int deadline(S solution, D demand);

    /** How many units the demand asks for, more than zero. */
    double quantity(S solution, D demand);

    /** What is paid once if anything is ordered in the period. */
    double orderCost(S solution, P period);

    /** What is paid once if the item is ordered in the period. */
    default double itemOrderCost(S solution, I item, P period) {
        return 0;
    }

    /** What one unit of the item costs for each period from its arrival until it is due. */
    double holdingCost(S solution, I item);

    /** The periods between an order of the item and its arrival. */
    default int leadTime(S solution, I item) {
        return 0;
    }

    /** The most units that may be ordered in the period, over all items. */
    default OptionalDouble capacity(S solution, P period) {
        return OptionalDouble.empty();
    }

    /** What it costs to leave the demand's nullable variable null; empty if it must be met. */
    default OptionalDouble penalty(S solution, D demand) {
        return OptionalDouble.empty();
    }
}
