package dev.headstart.impl.packing.bins;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Puts each piece, largest first, into the first bin that has room, in one dimension.
 *
 * <p>With equal bins it uses at most 11/9 of the fewest possible, plus 6/9 of a bin. O(n log n) in the number of sizes.
 * Johnson (1973); the additive term is Dósa's (2007).
 */
public final class FirstFitDecreasing extends BinAlgorithm {
    /** The algorithm that packed by first fit in this solve, so that no other does it again. */
    record Packer(String id) {}

    /** For the service loader. */
    public FirstFitDecreasing() {
        super(
                "bin-ffd",
                Role.byDefault(Stage.CONSTRUCT, 10),
                "First fit decreasing in one dimension: with equal bins, at most 11/9 of the optimum plus 6/9 of a bin.");
    }

    @Override
    public Applicability applicability(BinPacking problem) {
        return problem.dimensions() == 1
                ? Applicability.applies()
                : Applicability.no("It packs one dimension, but the problem has " + problem.dimensions()
                        + ". Maybe use vector-bin-ffd.");
    }

    @Override
    public Promise promise(BinPacking problem, Context context) {
        return promise(Instance.of(problem, context), Math.nextUp(11.0 / 9), Math.nextUp(6.0 / 9), "Dósa (2007)");
    }

    /** A factor of first fit, with an additive term in bins. */
    static Promise promise(Instance instance, double factor, double bins, String source) {
        if (instance.types != 1) {
            return Promise.none("The factor of first fit needs bins of one capacity and cost, but there are "
                    + instance.types + " different ones in supply.");
        }
        double additive = bins * instance.costs[0];
        boolean roundedDown = Math.fma(bins, instance.costs[0], -additive) > 0;
        return Promise.factor(factor, source).plus(roundedDown ? Math.nextUp(additive) : additive);
    }

    @Override
    public void run(BinPacking problem, Run<Packing> run) {
        pack(this, problem, run);
    }

    static void pack(BinAlgorithm packer, BinPacking problem, Run<Packing> run) {
        if (run.shared(Packer.class, () -> new Packer(packer.id())).id().equals(packer.id())) {
            Instance instance = Instance.of(problem, run);
            Layout layout = FirstFit.pack(new Layout(instance), run);
            Incumbent.of(instance, run).offer(layout, packer.promise(problem, run), run);
        }
    }
}
