package dev.headstart.cli;

import dev.headstart.Status;

/** The exit statuses. Scripts rely on their numbers. */
enum Exit {
    DONE(0),
    REJECTED(1),
    BAD_INPUT(2),
    INFEASIBLE(3),
    NO_PLAN(4),
    FAILED(5);

    private final int status;

    Exit(int status) {
        this.status = status;
    }

    static Exit of(Status outcome) {
        return switch (outcome) {
            case OPTIMAL, FEASIBLE -> DONE;
            case INFEASIBLE -> INFEASIBLE;
            case UNKNOWN -> NO_PLAN;
        };
    }

    int status() {
        return status;
    }
}
