package dev.headstart.packing.circles;

import dev.headstart.problem.Witness;
import java.util.List;

/** Evidence that no plan exists: circles that are too large or too heavy for an empty bin. */
public final class Misfit implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "misfit";

    private final List<String> circles;

    private Misfit(List<String> circles) {
        this.circles = List.copyOf(circles);
    }

    /** The claim that none of the circles with these ids fits. */
    public static Misfit of(List<String> circles) {
        return new Misfit(circles);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The circles' ids. */
    public List<String> circles() {
        return circles;
    }
}
