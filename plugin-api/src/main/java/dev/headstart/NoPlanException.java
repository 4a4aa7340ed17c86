package dev.headstart;

/** Thrown by {@link Outcome#orElseThrow()} when a solve ended without a plan. */
public final class NoPlanException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Status status;

    NoPlanException(Status status, String message) {
        super(message);
        this.status = status;
    }

    /** {@link Status#INFEASIBLE} or {@link Status#UNKNOWN}. */
    public Status status() {
        return status;
    }
}
