package dev.headstart.planner.internal.probing;

/** Ends the probing. Its message tells the user why, in whole sentences. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String reason) {
        super(reason, null, false, false);
    }
}
