package dev.headstart.binding;

import dev.headstart.Certificate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A final field of a planning solution, through which the phase hands back its verdict. Thread-safe.
 *
 * <p>A planner returns clones of the solution, and makes none when the score does not improve, so a plain field would
 * be lost. All clones share the holder, which therefore speaks of the latest run of the phase.
 */
public final class CertificateHolder {
    private volatile @Nullable Verdict verdict;

    /** An empty holder. */
    public CertificateHolder() {}

    /** The verdict of the phase; empty until it has ended. */
    public Optional<Verdict> verdict() {
        return Optional.ofNullable(verdict);
    }

    /** The certificate of the solution as the phase left it. */
    public Optional<Certificate> certificate() {
        return verdict().flatMap(Verdict::certificate);
    }

    /** Replaces the verdict. */
    public void set(Verdict value) {
        verdict = value;
    }

    /** Forgets the verdict. Call this wherever the problem changes, since that voids the bound. */
    public void clear() {
        verdict = null;
    }

    @Override
    public String toString() {
        return verdict().map(Verdict::message).orElse("No verdict yet.");
    }
}
