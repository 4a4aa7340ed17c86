package dev.headstart.binding;

/**
 * Describes a model in which each entity, an item, has one planning variable: the bin that holds it.
 *
 * <p>Entities, value ranges and pins are read from the model. Each value is one bin; alike bins are found and grouped.
 * The capacities must be constraints on a level above {@link #costLevel()}, and so must an item that is left out.
 *
 * @param <S> the planning solution
 * @param <I> the planning entity
 * @param <B> the planning value
 */
public non-sealed interface BinPackingBinding<S, I, B> extends Binding<S> {
    /** What the item takes of each resource, such as processors and memory. */
    double[] size(S solution, I item);

    /** What the bin holds of each resource, in the same order. */
    double[] capacity(S solution, B bin);

    /** What the bin costs once it holds any item, in the units of the score. */
    default double cost(S solution, B bin) {
        return 1;
    }
}
