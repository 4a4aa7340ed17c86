package dev.headstart;

import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Promise;

/** Whether one algorithm applies to one problem, and what it would promise there. */
public final class Assessment {
    private final Algorithm<?, ?> algorithm;
    private final Applicability applicability;
    private final Promise promise;

    Assessment(Algorithm<?, ?> algorithm, Applicability applicability, Promise promise) {
        this.algorithm = algorithm;
        this.applicability = applicability;
        this.promise = promise;
    }

    /** The algorithm. */
    public Algorithm<?, ?> algorithm() {
        return algorithm;
    }

    /** Whether it can run, or why not. */
    public Applicability applicability() {
        return applicability;
    }

    /** Its factor on this problem, or why it has none. */
    public Promise promise() {
        return promise;
    }
}
