package dev.headstart.spi;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether an algorithm can run on a problem, or why not. */
public final class Applicability {
    private static final Applicability APPLIES = new Applicability(null);

    private final @Nullable String obstacle;

    private Applicability(@Nullable String obstacle) {
        this.obstacle = obstacle;
    }

    /** It can run. */
    public static Applicability applies() {
        return APPLIES;
    }

    /** It cannot run, for a reason given as a sentence that names the precondition and where it fails. */
    public static Applicability no(String obstacle) {
        return new Applicability(obstacle);
    }

    /** Whether it can run. */
    public boolean isApplicable() {
        return obstacle == null;
    }

    /** Why it cannot run. */
    public Optional<String> obstacle() {
        return Optional.ofNullable(obstacle);
    }
}
