package dev.headstart;

import dev.headstart.problem.Plan;
import java.util.Map;

/**
 * A feasible plan with its certificate.
 *
 * @param <L> the type of the plan
 */
public final class Solution<L extends Plan> {
    private final L plan;
    private final Map<String, Double> breakdown;
    private final Certificate certificate;

    Solution(L plan, Map<String, Double> breakdown, Certificate certificate) {
        this.plan = plan;
        this.breakdown = breakdown;
        this.certificate = certificate;
    }

    /** The plan. */
    public L plan() {
        return plan;
    }

    /** The cost by kind. */
    public Map<String, Double> breakdown() {
        return breakdown;
    }

    /** The cost, the bound and the guarantee. */
    public Certificate certificate() {
        return certificate;
    }

    @Override
    public String toString() {
        return "Solution with " + certificate;
    }
}
