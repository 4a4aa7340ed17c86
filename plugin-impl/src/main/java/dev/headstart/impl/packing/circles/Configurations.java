package dev.headstart.impl.packing.circles;

import dev.headstart.impl.ortools.Natives;
import dev.headstart.packing.circles.Layout;
import dev.headstart.spi.Context;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The bins of large circles that a {@link ConfigurationLp} chooses. One lasts for a solve, and gains columns. */
final class Configurations {
    private static final long TURN = 250_000_000;

    private final Grouping grouping;
    private @Nullable ConfigurationLp program;

    private Configurations(Grouping grouping) {
        this.grouping = grouping;
    }

    static Configurations of(Grid grid, double height, Context context) {
        return context.shared(Configurations.class, () -> new Configurations(new Grouping(grid, height)));
    }

    /** Whether there are large circles enough for an LP to choose among their layouts, and a solver for it. */
    boolean canRun(Context context) {
        Grid classes = grouping.classes;
        double covered = IntStream.range(0, classes.kinds())
                .mapToDouble(group -> classes.count[group] * classes.share(group))
                .sum();
        return covered > 4 && Natives.areAvailable(context);
    }

    /** Takes from the stock the circles of the bins that it returns, after another turn of column generation. */
    List<Sheet> choose(Stock stock, Run<Layout> run) {
        Grid classes = grouping.classes;
        long circles = Arrays.stream(classes.count).sum();
        Effort effort = new Effort(run, Math.min(TURN, 100_000L * circles * classes.kinds()));
        if (program == null) {
            program = new ConfigurationLp(classes, run.random().split(), effort);
        }
        List<Sheet> sheets = new ArrayList<>();
        for (Sheet pattern : program.solve(run, effort)) {
            if (run.shouldStop()) {
                break;
            }
            Sheet sheet = grouping.withMembers(pattern, stock);
            if (sheet.size() > 0) {
                sheets.add(sheet);
            }
        }
        run.spend(effort.spent());
        return sheets;
    }

    /** Whether to work in this turn: ever more rarely, since the first columns gain the most. */
    static boolean isDue(Run<Layout> run) {
        return run.turn() < 4 || Integer.bitCount(run.turn()) <= 2;
    }
}
