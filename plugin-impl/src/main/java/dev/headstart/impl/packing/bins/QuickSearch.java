package dev.headstart.impl.packing.bins;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/** A moment of {@link OverloadSearch}, which often meets the quick bounds, so that OR-Tools need not be loaded. */
public final class QuickSearch extends BinAlgorithm {
    private static final long WORK_PER_KIND = 200_000;
    private static final long MOST_WORK = 300_000_000;

    /** For the service loader. */
    public QuickSearch() {
        super(
                "bin-quick-search",
                Role.byDefault(Stage.ROUND, 10),
                "A moment of bin-overload-search, which settles easy problems before OR-Tools is loaded.");
    }

    @Override
    public void run(BinPacking problem, Run<Packing> run) {
        Instance instance = begin(problem, run);
        long patience = WORK_PER_KIND * Math.min(200, instance.kinds);
        Repacking.of(instance, run).improve(run, patience, Math.min(MOST_WORK, 5 * patience));
    }
}
