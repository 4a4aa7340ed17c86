package dev.headstart.impl.packing.circles;

import dev.headstart.impl.catalogue.ListedAlgorithm;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;

/** What the algorithms of this package have in common: their problem type, a factor, and two refusals. */
abstract class CircleAlgorithm extends ListedAlgorithm<CirclePacking, Layout> {
    CircleAlgorithm(String id, Role role, String description) {
        super(CirclePacking.TYPE, id, role, description);
    }

    /** Any algorithm may start from the shelves, and keep their factor. */
    @Override
    public Promise promise(CirclePacking problem, Context context) {
        return Shelves.promise(problem);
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
