package dev.headstart.files;

import dev.headstart.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How the lines of a batch ended. */
public final class Tally {
    private static final int MOST_MESSAGES = 20;

    private final long[] byStatus = new long[Status.values().length];
    private final List<String> firstErrors = new ArrayList<>();
    private long errors;
    private boolean isComplete = true;

    Tally() {}

    @SuppressWarnings("EnumOrdinal") // The array is never stored.
    void add(Status status) {
        byStatus[status.ordinal()]++;
    }

    void addError(String message) {
        if (errors++ < MOST_MESSAGES) {
            firstErrors.add(message);
        }
    }

    Tally stopped() {
        isComplete = false;
        return this;
    }

    /** The number of results, errors included. */
    public long total() {
        return Arrays.stream(byStatus).sum() + errors;
    }

    /** The number of problems that ended with this status. */
    @SuppressWarnings("EnumOrdinal")
    public long count(Status status) {
        return byStatus[status.ordinal()];
    }

    /** The number of lines that failed. */
    public long errors() {
        return errors;
    }

    /** The messages of the first twenty lines that failed. */
    public List<String> firstErrors() {
        return List.copyOf(firstErrors);
    }

    /** False if the batch was cancelled or interrupted, so that later lines may have no result. */
    public boolean isComplete() {
        return isComplete;
    }
}
