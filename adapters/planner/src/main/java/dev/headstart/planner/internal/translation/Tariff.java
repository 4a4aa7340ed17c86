package dev.headstart.planner.internal.translation;

import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The costs and rules that a family's binding states for {@link Choices}, and the problem that they make.
 *
 * <p>A placement pays for each entity's pair, once for each value in use, and once for each kind of entity at a value.
 * Sizes and capacities are in the form of {@link dev.headstart.problem.Quantities}.
 */
interface Tariff<L extends Plan> {
    double FORBIDDEN = Double.POSITIVE_INFINITY;

    Problem<L> problem();

    /** What every placement pays beyond the cost of its plan. */
    default BigDecimal sunkCost() {
        return BigDecimal.ZERO;
    }

    /** The plan of a placement that obeys the rules. */
    L planOf(int[] placement);

    /** The placement that is nearest to a feasible plan. It keeps the pins, but may break other rules. */
    int[] placementOf(L plan);

    /** The cost of an entity at a value that it may take, or at none; or {@link #FORBIDDEN}. */
    double cost(int entity, int value);

    double openingCost(int value);

    default int kindCount() {
        return 1;
    }

    default int kindOf(int entity) {
        return 0;
    }

    default double kindCost(int kind, int value) {
        return 0;
    }

    default int dimensions() {
        return 1;
    }

    long size(int entity, int dimension);

    long capacity(int value, int dimension);

    /** Whether the value is paid for even if nobody uses it. */
    default boolean isAlwaysOpen(int value) {
        return false;
    }

    default int maxOpen() {
        return Integer.MAX_VALUE;
    }

    /** The family's own rule against an entity at a value, as the end of a sentence. */
    default @Nullable String ban(int entity, int value, int[] placement) {
        return null;
    }

    /** What a value is, such as {@code site}. */
    String noun();

    /** Such as {@code customer "Annecy"}. */
    String entityName(int entity);
}
