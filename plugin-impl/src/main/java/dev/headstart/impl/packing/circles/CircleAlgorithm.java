package dev.headstart.impl.packing.circles;

import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.problem.ProblemType;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Applicability;

/** What the algorithms of this package have in common: their problem type, and the two commonest refusals. */
abstract class CircleAlgorithm implements Algorithm<CirclePacking, Layout> {
    @Override
    public final ProblemType<CirclePacking, Layout> problemType() {
        return CirclePacking.TYPE;
    }

    static Applicability needsBins(CirclePacking problem) {
        return problem.isStrip()
                ? Applicability.no("It packs into bins, and this problem has a strip.")
                : Applicability.applies();
    }

    static Applicability needsStrip(CirclePacking problem) {
        return problem.isStrip()
                ? Applicability.applies()
                : Applicability.no("It packs into a strip, and this problem has bins.");
    }
}
