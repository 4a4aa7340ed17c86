package dev.headstart.planner.internal.seeding;

import dev.headstart.Certificate;
import dev.headstart.Outcome;
import dev.headstart.binding.Verdict;
import java.util.Optional;
import java.util.OptionalDouble;

/** The one implementation of {@link Verdict}. */
record Findings(
        Optional<Certificate> certificate,
        OptionalDouble bound,
        boolean isSeeded,
        boolean isFullyChecked,
        Outcome<?> outcome,
        String message)
        implements Verdict {
    @Override
    public String toString() {
        return message;
    }
}
