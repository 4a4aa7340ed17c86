package dev.headstart.impl.packing.bins;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * First fit in any number of dimensions, by falling weighted sum of the sizes.
 *
 * <p>With equal bins in d dimensions it uses at most 2d times the fewest possible, plus one bin: two bins in a row
 * together exceed the capacity in some dimension, so the shares of all dimensions add up to more than half a bin for
 * each bin but the last. O(d n log n) in the number of sizes. After Garey, Graham, Johnson and Yao (1976).
 */
public final class VectorFirstFit extends BinAlgorithm {
    /** For the service loader. */
    public VectorFirstFit() {
        super(
                "vector-bin-ffd",
                Role.byDefault(Stage.CONSTRUCT, 20),
                "First fit decreasing in d dimensions: with equal bins, at most 2d times the optimum plus one bin.");
    }

    @Override
    public Promise promise(BinPacking problem, Context context) {
        return FirstFitDecreasing.promise(
                Instance.of(problem, context),
                2.0 * problem.dimensions(),
                1,
                "the pairing argument for first fit; compare Garey, Graham, Johnson and Yao (1976)");
    }

    @Override
    public void run(BinPacking problem, Run<Packing> run) {
        FirstFitDecreasing.pack(this, problem, run);
    }
}
