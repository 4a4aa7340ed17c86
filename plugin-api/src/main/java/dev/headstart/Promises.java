package dev.headstart;

import dev.headstart.internal.Wording;
import dev.headstart.problem.Sense;
import dev.headstart.spi.Promise;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The promises made in one solve, and the strongest guarantee that survives what the checker found. */
final class Promises {
    private record Made(String algorithm, Promise promise, double cost) {}

    private final Sense sense;
    private final List<Made> made = new ArrayList<>();
    private @Nullable String obstacle;

    Promises(Sense sense) {
        this.sense = sense;
    }

    void add(String algorithm, Promise promise, double cost) {
        if (promise.obstacle().isPresent()) {
            noteObstacle(promise.obstacle().get());
        } else {
            made.add(new Made(algorithm, promise, cost));
        }
    }

    private void noteObstacle(String reason) {
        if (obstacle == null) {
            obstacle = reason;
        }
    }

    /** Drops every promise of an algorithm that has shown itself to be wrong. */
    void withdraw(String algorithm) {
        made.removeIf(entry -> entry.algorithm().equals(algorithm));
    }

    /** The guarantee for the best plan. A promise that this plan shows to be false is reported and dropped. */
    @Nullable
    Guarantee strongest(double cost, double bound, Consumer<AlgorithmFailure> onFailure) {
        for (Made entry : List.copyOf(made)) {
            if (Guarantee.isRefuted(entry.promise(), sense, entry.cost(), cost)) {
                String message = "promised the factor "
                        + Wording.number(entry.promise().factor()) + " for its plan at " + Wording.number(entry.cost())
                        + ", which a plan at " + Wording.number(cost) + " disproves.";
                onFailure.accept(new AlgorithmFailure(entry.algorithm(), message, null));
                withdraw(entry.algorithm());
            }
        }
        Guarantee strongest = null;
        for (Made entry : made) {
            boolean checked = Guarantee.holds(entry.promise(), sense, cost, bound);
            if (!checked && entry.promise().needsCheck()) {
                noteObstacle("The factor of " + entry.algorithm()
                        + " needs an exact LP solution, and the checked bound does not confirm it.");
                continue;
            }
            Guarantee.Basis basis = checked ? Guarantee.Basis.CHECKED : Guarantee.Basis.CLAIMED;
            Guarantee guarantee = new Guarantee(entry.algorithm(), entry.promise(), basis);
            if (strongest == null || isStronger(guarantee, strongest, cost)) {
                strongest = guarantee;
            }
        }
        return strongest;
    }

    /** What is checked beats what is claimed; otherwise the guarantee that allows less wins. */
    private boolean isStronger(Guarantee guarantee, Guarantee other, double cost) {
        if (guarantee.basis() != other.basis()) {
            return guarantee.basis() == Guarantee.Basis.CHECKED;
        }
        return sense.prefers(worstAllowed(guarantee, cost), worstAllowed(other, cost));
    }

    private static double worstAllowed(Guarantee guarantee, double optimum) {
        return guarantee.factor() * (optimum - guarantee.shift()) + guarantee.shift() + guarantee.additive();
    }

    String obstacle() {
        return obstacle == null ? "No algorithm with a worst-case factor gave a plan in this run." : obstacle;
    }
}
