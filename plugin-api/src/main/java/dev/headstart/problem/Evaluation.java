package dev.headstart.problem;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A checker's verdict on a plan: its cost, and the rules that it breaks. */
public final class Evaluation {
    private final double cost;
    private final Map<String, Double> breakdown;
    private final List<String> violations;

    private Evaluation(double cost, Map<String, Double> breakdown, List<String> violations) {
        this.cost = cost;
        this.breakdown = Collections.unmodifiableMap(new LinkedHashMap<>(breakdown));
        this.violations = List.copyOf(violations);
    }

    /**
     * A verdict.
     *
     * @param cost the finite cost or profit; for a plan that breaks rules, that of the parts that have one
     * @param breakdown the cost by kind, in the order in which to show it
     * @param violations one sentence for each broken rule, in the user's ids
     */
    public static Evaluation of(double cost, Map<String, Double> breakdown, List<String> violations) {
        if (!Double.isFinite(cost)) {
            throw new IllegalArgumentException("A cost must be finite, but is " + cost + ".");
        }
        return new Evaluation(cost, breakdown, violations);
    }

    /** The plan's cost, or its profit under {@link Sense#MAXIMISE}. */
    public double cost() {
        return cost;
    }

    /** The cost by kind. */
    public Map<String, Double> breakdown() {
        return breakdown;
    }

    /** The rules that the plan breaks. */
    public List<String> violations() {
        return violations;
    }

    /** Whether the plan obeys every rule. */
    public boolean isFeasible() {
        return violations.isEmpty();
    }
}
