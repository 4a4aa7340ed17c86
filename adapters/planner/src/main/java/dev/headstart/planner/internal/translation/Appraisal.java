package dev.headstart.planner.internal.translation;

import dev.headstart.problem.Plan;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a binding says of a working solution.
 *
 * @param plan the plan that it stands for, if that is known and there is no fault
 * @param cost minus the cost level that the binding predicts, if it can
 * @param fault a sentence on a rule of the binding that it breaks
 * @param <L> the problem's plans
 */
public record Appraisal<L extends Plan>(
        @Nullable L plan, OptionalDouble cost, @Nullable String fault) {}
