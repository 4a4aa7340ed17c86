package dev.headstart.planner.internal.model;

/** A planner's score. Higher is better, so a cost is minus a level. Immutable. */
public final class PlannerScore {
    private final Comparable<?> exact;
    private final double[] levels;
    private final int unassigned;

    /**
     * A score.
     *
     * @param exact the planner's own score object, without a count of uninitialised variables
     * @param levels its levels, from the hardest; the array is kept
     * @param unassigned the number of variables that are null and may not stay so
     */
    public PlannerScore(Comparable<?> exact, double[] levels, int unassigned) {
        this.exact = exact;
        this.levels = levels;
        this.unassigned = unassigned;
    }

    /** One level, counted from the hardest. */
    public double level(int index) {
        return levels[index];
    }

    /** The number of levels. */
    public int levelCount() {
        return levels.length;
    }

    /** Whether every variable that needs a value has one. */
    public boolean isInitialized() {
        return unassigned == 0;
    }

    /** Compares as the planner does, exactly, with a score of the same model. */
    @SuppressWarnings({"unchecked", "rawtypes"}) // Both are of the model's one score class.
    public boolean isBetterThan(PlannerScore other) {
        return unassigned == other.unassigned
                ? ((Comparable) exact).compareTo(other.exact) > 0
                : unassigned < other.unassigned;
    }

    @Override
    public String toString() {
        return (unassigned == 0 ? "" : -unassigned + "init/") + exact;
    }
}
