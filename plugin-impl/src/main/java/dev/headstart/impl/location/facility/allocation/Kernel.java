package dev.headstart.impl.location.facility.allocation;

import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.Relaxation;
import dev.headstart.impl.ortools.LinearProgram;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Plans one region of the best plan after another with a MIP. The kernel is the sites that the fractional point uses,
 * with a changing bucket of others; pairs are fixed out by their reduced costs. Regions grow while they are easy.
 */
public final class Kernel {
    private static final double IN_KERNEL = 0.02;
    private static final double IN_BUCKET = 0.08;
    private static final int MOST_NODES = 50;
    private static final long WORK_PER_PIVOT = 60_000;
    private static final long WORK_PER_VARIABLE = 250_000;
    private static final long EASY_PIVOTS = 4_000;

    private final Network network;
    private final double[] openShares;
    private final double[] prices;
    private final double bound;
    private int regionSize = 40;
    /** The work allowed so far, less the work done: one MIP may cost more than a turn's budget. */
    private long credit;

    /** A search that lasts for the solve. */
    public Kernel(Network network, Relaxation relaxation) {
        this.network = network;
        openShares = relaxation.openShares();
        prices = relaxation.prices();
        bound = relaxation.bound();
    }

    /** Solves MIPs for as long as the budgets so far allow. */
    public void search(long budget, Run<Assignment> run) {
        Allocator allocator = new Allocator(network, run);
        for (credit += budget; credit > 0 && run.best().isPresent() && !run.shouldStop(); allocator.publish()) {
            try (LinearProgram program = LinearProgram.mixedInteger(
                    MOST_NODES,
                    "separating/maxroundsroot = 8",
                    "separating/maxrounds = 0",
                    "presolving/maxrestarts = 0",
                    "branching/pscost/priority = 100000")) {
                replan(run.best().get().on(network.problem), program, allocator, run);
            }
        }
    }

    private void replan(Assignment plan, LinearProgram program, Allocator allocator, Run<Assignment> run) {
        SplittableRandom random = run.random();
        boolean[] kernel = new boolean[network.siteCount];
        for (int site = 0; site < kernel.length; site++) {
            kernel[site] = openShares[site] > IN_KERNEL || random.nextDouble() < IN_BUCKET;
        }
        double[] dearest = new double[network.customerCount];
        Arrays.setAll(dearest, customer -> prices[customer] + run.bestCost() - bound);
        Region region = new Region(network, plan, regionSize, random);
        KernelProgram written = new KernelProgram(network, plan, region, kernel, dearest, program);
        LinearProgram.Result result = program.solve(run);
        long pivots = result.hasValues() ? program.pivots() : 0;
        credit -= WORK_PER_PIVOT * pivots + WORK_PER_VARIABLE * (program.variableCount() + 20L);
        boolean easy = result == LinearProgram.Result.OPTIMAL && pivots < EASY_PIVOTS;
        regionSize = easy
                ? Math.min(network.customerCount, regionSize + regionSize / 4 + 1)
                : Math.max(20, regionSize * 7 / 8);
        if (result.hasValues() && network.splitsDemand) {
            allocator.attempt(written.openSites(), random);
        } else if (result.hasValues()) {
            written.wholePlan().ifPresent(allocator::keep);
        }
    }
}
