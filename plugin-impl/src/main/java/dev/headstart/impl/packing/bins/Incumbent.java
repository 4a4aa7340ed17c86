package dev.headstart.impl.packing.bins;

import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Run;
import org.jspecify.annotations.Nullable;

/** The best layout of a solve. Unlike the run, it also moves on to one that is merely as good. */
final class Incumbent {
    private final Instance instance;
    private @Nullable Packing plan;
    private @Nullable Layout layout;

    private Incumbent(Instance instance) {
        this.instance = instance;
    }

    static Incumbent of(Instance instance, Run<Packing> run) {
        return run.shared(Incumbent.class, () -> new Incumbent(instance));
    }

    /** Whether one cost is below another by more than rounding. */
    static boolean isBelow(double cost, double other) {
        return cost < other * (1 - 1e-12);
    }

    /** A copy of the best layout. Without a plan it is that of first fit, which may leave pieces over. */
    @SuppressWarnings("ReferenceEquality") // comparing large plans would cost as much as translating one
    Layout copy(Run<Packing> run) {
        Packing best = run.best().orElse(null);
        if (best != null && best != plan) {
            plan = best;
            layout = Plans.toLayout(instance, best);
        } else if (layout == null) {
            layout = FirstFit.pack(new Layout(instance), run);
        }
        return new Layout(layout);
    }

    /** Offers a layout if it is complete and the best so far. */
    void offer(Layout found, Run<Packing> run) {
        if (found.isComplete() && isBelow(found.cost(), run.bestCost())) {
            run.offer(Plans.toPacking(found));
        }
        keep(found, run);
    }

    /** Offers a layout with its promise if it is complete. */
    void offer(Layout found, Promise promise, Run<Packing> run) {
        if (found.isComplete()) {
            run.offer(Plans.toPacking(found), promise);
        }
        keep(found, run);
    }

    private void keep(Layout found, Run<Packing> run) {
        boolean asGood = found.isComplete()
                ? !isBelow(run.bestCost(), found.cost())
                : run.best().isEmpty() && (layout == null || found.piecesLeft() <= layout.piecesLeft());
        if (asGood) {
            layout = new Layout(found);
            plan = run.best().orElse(null);
        }
    }
}
