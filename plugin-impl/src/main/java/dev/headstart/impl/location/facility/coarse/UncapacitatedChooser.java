package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.location.facility.network.Blocks;
import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.search.Restarts;
import dev.headstart.impl.location.facility.search.SiteSearch;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Context;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Without capacities, every level is rounded anew and descended from, and the finest gets a tabu search. */
final class UncapacitatedChooser extends Chooser {
    private static final int LANES = 2;
    private static final long WORK_OF_SEARCH = 200_000_000;

    UncapacitatedChooser(boolean[] open) {
        super(open);
    }

    @Override
    int settlingSteps() {
        return 100;
    }

    @Override
    void improve(Level level, boolean isFirst, boolean isFine) {
        Rehearsal run = level.run;
        if (run.shouldStop()) {
            return;
        }
        List<boolean[]> choices = List.of(open, level.rounded());
        Blocks.forEach(run, level.network.customerCount, cell -> listUpTo(level.network, cell, choices.get(1), run));
        if (!run.shouldStop()) {
            List<SiteSearch> lanes = Stream.generate(() -> new SiteSearch(level.network, run))
                    .limit(LANES)
                    .toList();
            run.parallel(LANES, lane -> lanes.get(lane).descend(choices.get(lane)));
            lanes.forEach(SiteSearch::publish);
        }
        adopt(level);
    }

    /** Lengthens a list as far as a search will need it, while all threads can share that work. */
    private static void listUpTo(Network network, int cell, boolean[] open, Context context) {
        int missing = network.redundancies[cell] + 1;
        for (int rank = 0; missing > 0 && !context.shouldStop(); ) {
            Candidates list = network.withRank(cell, rank);
            if (rank == list.sites.length || list.costs[rank] > network.penalties[cell]) {
                return;
            }
            for (; rank < list.sites.length; rank++) {
                missing -= open[list.sites[rank]] ? 1 : 0;
            }
        }
    }

    @Override
    void polish(Level finest) {
        improve(finest, false, true);
        if (!finest.run.shouldStop()) {
            new Restarts(finest.network, finest.shares(), finest.run).search(finest.run.spent() + WORK_OF_SEARCH);
            adopt(finest);
        }
    }

    @Override
    Optional<Assignment> plan(Network network, Partition partition, Context context) {
        return NearestService.plan(network, open, partition.order, context);
    }
}
