package dev.headstart.impl.location.continuous;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.location.continuous.Siting;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Adds, drops or moves a site at random within a region of a few neighbouring sites, recentres the region, and keeps
 * what is cheaper. Under a limit on the sites, a region may have two parts, so that a site can move far.
 *
 * <p>It has no factor. A move costs about the region's customers times its sites. After Taillard (2003).
 */
public final class RegionSearch extends SitingAlgorithm {
    private static final long DEFAULT_WORK = 500_000_000;
    private static final long TURN_WORK = 150_000_000;
    private static final int MOVES_PER_SITE = 8;
    private static final int PATIENCE = 12;
    private static final int MOST_NEIGHBOURS = 12;

    /** For the service loader. */
    public RegionSearch() {
        super(
                "confl-search",
                Role.byDefault(Stage.IMPROVE, 10),
                "Local search that adds, drops and moves sites region by region, and recentres.");
    }

    @Override
    void solve(Space space, Run<Siting> run) {
        ensurePlan(space, run);
        long budget = run.spent() + (run.isOpenEnded() ? TURN_WORK : DEFAULT_WORK);
        for (int idle = 0; idle < PATIENCE && run.spent() < budget && !run.shouldStop(); idle++) {
            Sweep sweep = new Sweep(space, run, Clustering.ofBest(space, run));
            int moves = MOVES_PER_SITE * (sweep.sites.size() + 4);
            boolean gained = false;
            for (int move = 0; move < moves && run.spent() < budget && !run.shouldStop(); move++) {
                gained |= sweep.tryMove();
            }
            if (gained) {
                new Clustering(space, run, space.everyone(), sweep.sites.toArray(double[][]::new))
                        .recentre()
                        .offerIfBetter();
                idle = -1;
            }
        }
        run.again();
    }

    /** A plan under change, in which a customer keeps its site until its region is changed. */
    private static final class Sweep {
        final List<double[]> sites = new ArrayList<>();

        private final List<int[]> groups = new ArrayList<>();
        private final Space space;
        private final Run<Siting> run;
        private final SplittableRandom random;

        Sweep(Space space, Run<Siting> run, Clustering plan) {
            this.space = space;
            this.run = run;
            random = run.random();
            adopt(plan);
        }

        private void adopt(Clustering part) {
            for (int site = 0; site < part.sites.length; site++) {
                sites.add(part.sites[site]);
                groups.add(part.membersOf(site));
            }
        }

        boolean tryMove() {
            int[] region = neighbours();
            if (sites.size() == space.most && random.nextInt(3) == 0) {
                region = IntStream.concat(Arrays.stream(region), Arrays.stream(neighbours()))
                        .distinct()
                        .toArray();
            }
            int[] customers = new int
                    [Arrays.stream(region).map(site -> groups.get(site).length).sum()];
            double[] running = new double[customers.length];
            List<double[]> trial = new ArrayList<>();
            double service = 0;
            int place = 0;
            for (int site : region) {
                trial.add(sites.get(site));
                for (int customer : groups.get(site)) {
                    service += space.cost(customer, sites.get(site));
                    running[place] = service;
                    customers[place++] = customer;
                }
            }
            int kind = random.nextInt(4);
            boolean dropsOnly = kind == 0 && region.length > 1 && space.openingCost > 0;
            if (kind != 1 || sites.size() == space.most) {
                trial.remove(random.nextInt((region.length + 1) / 2));
            }
            if (!dropsOnly) {
                int drawn = Arrays.binarySearch(running, random.nextDouble() * service);
                trial.add(space.points[customers[Math.min(customers.length - 1, drawn < 0 ? -drawn - 1 : drawn)]]);
            }
            Clustering part = new Clustering(space, run, customers, trial.toArray(double[][]::new));
            if (!descends(part, (service + space.openingCost * region.length) * (1 - 1e-9))) {
                return false;
            }
            Arrays.sort(region);
            for (int index = region.length - 1; index >= 0; index--) {
                sites.remove(region[index]);
                groups.remove(region[index]);
            }
            adopt(part);
            return true;
        }

        /** Alternates for as long as the gains promise to get under the cost to beat, and says whether they did. */
        private boolean descends(Clustering part, double toBeat) {
            for (int round = 0; round < 40 && !run.shouldStop(); round++) {
                double gain = part.round(2, 1e-7);
                if (gain <= 1e-7 * part.service || 6 * gain < part.cost() - toBeat) {
                    break;
                }
            }
            return part.cost() < toBeat;
        }

        /** A random site and its nearest few, nearest first. */
        private int[] neighbours() {
            double[] centre = sites.get(random.nextInt(sites.size()));
            double[] squares = new double[sites.size()];
            Arrays.setAll(squares, site -> Space.square(sites.get(site), centre));
            int[] order = IntStream.range(0, squares.length).toArray();
            int count = Math.min(squares.length, 2 + random.nextInt(MOST_NEIGHBOURS - 1));
            KeySort.sortFirst(squares, order, 0, squares.length, count);
            run.spend((space.axes + 4L) * squares.length + 500);
            return Arrays.copyOf(order, count);
        }
    }
}
