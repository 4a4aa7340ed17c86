package dev.headstart.impl.packing.circles;

import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Empties bins or lowers the strip by minimising overlaps, with basin hopping: see {@link BinEmptying} and
 * {@link StripLowering}.
 *
 * <p>It starts from {@link TangentPacking} or any better plan, and so keeps the guarantee of the shelves. It works in
 * short slices, and goes on for as long as it is given turns.
 */
public final class OverlapSearch extends CircleAlgorithm {
    private static final long SLICE = 20_000_000;
    private static final long TURN = 600_000_000;
    private static final int LINES = 2;

    /** To press down a strip with more circles takes longer than a default run should. */
    private static final int MOST_BY_DEFAULT = 8_000;

    /** The lines of search in a strip. Their number is fixed, so that the threads do not change the plan. */
    private record Lines(List<StripLowering> each) {}

    /** For the service loader. */
    public OverlapSearch() {
        super(
                "circle-search",
                Role.byDefault(Stage.IMPROVE, 10),
                "Overlap minimisation with basin hopping. Never worse than the shelves, whose factor it keeps.");
    }

    @Override
    public void run(CirclePacking problem, Run<Layout> run) {
        Incumbent incumbent = Incumbent.of(problem, run);
        incumbent.adopt(run, Effort.unlimited(run));
        if (incumbent.sheets().isEmpty()) {
            return;
        }
        long circles = problem.pieceCount();
        long allowance = Math.min(TURN, (run.isOpenEnded() ? 1_000_000 : 200_000) * circles * circles);
        if (problem.isStrip() && circles > (run.isOpenEnded() ? Overlaps.MOST_CIRCLES : MOST_BY_DEFAULT)) {
            if (run.turn() > 0) {
                Greedy.strip(incumbent.grid(), run.random().nextDouble(0.08), incumbent, run);
            }
        } else {
            while (run.spent() < allowance && !run.shouldStop()) {
                long slice = Math.min(SLICE + 20_000 * Math.min(circles, 10_000), allowance);
                run.spend(problem.isStrip() ? lower(incumbent, slice, run) : empty(incumbent, slice, run));
            }
        }
        run.again();
    }

    private static long empty(Incumbent incumbent, long slice, Run<Layout> run) {
        BinEmptying search = run.shared(
                BinEmptying.class,
                () -> new BinEmptying(incumbent.grid(), run.random().split()));
        Effort effort = new Effort(run, slice);
        incumbent.offer(search.advance(incumbent.sheets(), run.bound(), effort), run);
        return Math.max(slice, effort.spent());
    }

    private static long lower(Incumbent incumbent, long slice, Run<Layout> run) {
        Lines lines = run.shared(
                Lines.class,
                () -> new Lines(IntStream.range(0, LINES)
                        .mapToObj(line ->
                                new StripLowering(incumbent.grid(), run.random().split()))
                        .toList()));
        Sheet known = incumbent.sheets().get(0);
        Sheet[] found = new Sheet[LINES];
        long[] spent = new long[LINES];
        run.parallel(LINES, line -> {
            Effort effort = new Effort(run, slice);
            found[line] = lines.each().get(line).advance(known, effort);
            spent[line] = effort.spent();
        });
        for (Sheet sheet : found) {
            incumbent.offer(List.of(sheet), run);
        }
        return Arrays.stream(spent).sum();
    }
}
