package dev.headstart.problem;

/** Whether a problem's objective is a cost or a profit. */
public enum Sense {
    /** Lower is better, and bounds lie below the optimum. */
    MINIMISE,
    /** Higher is better, and bounds lie above the optimum. */
    MAXIMISE;

    /** Whether {@code value} is strictly better than {@code other}. */
    public boolean prefers(double value, double other) {
        return this == MINIMISE ? value < other : value > other;
    }
}
