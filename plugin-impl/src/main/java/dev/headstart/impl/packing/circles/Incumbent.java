package dev.headstart.impl.packing.circles;

import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.packing.circles.Placement;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.List;

/** The best layout of a solve on its grid, from which the searches go on. */
final class Incumbent {
    private final CirclePacking problem;
    private final Scale scale;
    private List<Sheet> sheets = List.of();
    private double cost = Double.POSITIVE_INFINITY;
    private double adoptedCost = Double.POSITIVE_INFINITY;

    private Incumbent(CirclePacking problem, Scale scale) {
        this.problem = problem;
        this.scale = scale;
    }

    /** The solve's incumbent, after the guaranteed start and the greedy packing. It is empty if the solve ended. */
    static Incumbent of(CirclePacking problem, Run<Layout> run) {
        Shelves.offerOnce(problem, run);
        return run.shared(Incumbent.class, () -> {
            Incumbent incumbent = new Incumbent(problem, Scale.of(problem, run));
            Grid grid = incumbent.grid();
            if (problem.isStrip()) {
                Greedy.strips(grid, incumbent, run);
            } else {
                Stock stock = Stock.full(grid);
                List<Sheet> bins = Greedy.bins(grid, stock, Effort.unlimited(run));
                if (stock.isEmpty()) {
                    incumbent.offer(bins, run);
                }
            }
            return incumbent;
        });
    }

    Grid grid() {
        return scale.grid;
    }

    List<Sheet> sheets() {
        return sheets;
    }

    /** Keeps a layout of all circles if it is the best on the grid, and passes it on if it is the best of all. */
    void offer(List<Sheet> layout, Run<Layout> run) {
        double offered = scale.cost(layout);
        if (offered < cost) {
            cost = offered;
            sheets = List.copyOf(layout);
            if (offered < run.bestCost()) {
                run.offer(scale.toLayout(sheets));
            }
        }
    }

    /** Takes over a better plan from elsewhere, such as the user's start, as far as it can be put on the grid. */
    void adopt(Run<Layout> run, Effort effort) {
        if (run.bestCost() >= Math.min(cost, adoptedCost) * (1 - 1e-9)) {
            return;
        }
        adoptedCost = run.bestCost();
        List<Sheet> adopted = new ArrayList<>();
        Stock rest = Stock.empty(grid());
        for (List<Placement> bin : run.best().orElseThrow().bins()) {
            if (effort.mustStop() || bin.size() > Overlaps.MOST_CIRCLES) {
                return;
            }
            Sheet near = scale.toSheet(bin);
            Sheet sheet = grid().snap(near.kinds, near.x, near.y);
            if (sheet == null) {
                sheet = new Hopping(grid(), near, run.random()).loosen(effort);
            }
            if (sheet != null) {
                adopted.add(sheet);
            } else if (problem.isStrip()) {
                return;
            } else {
                rest.addEach(near.kinds, 1);
            }
        }
        adopted.addAll(Greedy.bins(grid(), rest, effort));
        if (rest.isEmpty()) {
            offer(adopted, run);
        }
    }
}
