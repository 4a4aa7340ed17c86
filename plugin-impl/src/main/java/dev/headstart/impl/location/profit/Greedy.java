package dev.headstart.impl.location.profit;

import dev.headstart.location.profit.Margins;
import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.location.profit.Selection;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import java.util.Arrays;

/** Starts each customer at its worst profit, and keeps opening the best-ranked site that earns more than it costs. */
abstract class Greedy extends ProfitAlgorithm {
    Greedy(String id, Role role, String description) {
        super(id, role, description);
    }

    /** How good a site is whose gain is above its cost. */
    abstract double rank(double gain, double cost);

    @Override
    public Applicability applicability(ProfitLocation problem) {
        return oneLevel(problem);
    }

    @Override
    public void run(ProfitLocation problem, Run<Selection> run) {
        Menu menu = Menu.of(problem, run);
        boolean[] open = menu.nothingOpen();
        double[] earned = menu.worst.clone();
        double[] gains = new double[menu.places];
        while (!run.shouldStop()) {
            Arrays.fill(gains, 0);
            for (int customer = 0; customer < earned.length; customer++) {
                addGains(menu.sites[customer], menu.profits[customer], earned[customer], gains);
            }
            int best = -1;
            for (int site = menu.firstSite; site < menu.places; site++) {
                if (gains[site] > menu.opening[site]
                        && (best < 0
                                || rank(gains[site], menu.opening[site]) > rank(gains[best], menu.opening[best]))) {
                    best = site;
                }
            }
            if (best < 0) {
                run.offer(Margins.of(earned));
                break;
            }
            open[best] = true;
            for (int customer = 0; customer < earned.length; customer++) {
                earned[customer] = Math.max(earned[customer], problem.profit(customer, 0, best - menu.firstSite));
            }
        }
        offer(menu, open, run);
    }

    private static void addGains(int[] sites, double[] profits, double earned, double[] gains) {
        for (int rank = 0; rank < sites.length && profits[rank] > earned; rank++) {
            gains[sites[rank]] += profits[rank] - earned;
        }
    }
}
