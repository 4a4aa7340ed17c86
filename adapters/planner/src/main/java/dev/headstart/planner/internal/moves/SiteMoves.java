package dev.headstart.planner.internal.moves;

import static dev.headstart.planner.internal.moves.Board.NONE;

import dev.headstart.binding.FacilityLocationBinding;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.planner.internal.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Opens, closes or swaps a site, and moves the customers for whom that changes the best choice. */
final class SiteMoves<S> implements Neighbourhood {
    private static final double FORBIDDEN = FacilityLocationBinding.FORBIDDEN;
    private static final long MOST_KEPT_COSTS = 8_000_000;
    private static final int SITES_TRIED_FOR_A_SWAP = 8;
    /** A customer overlooks a site now and then, since a rule that the binding does not state may bar its best. */
    private static final int CHOICES_PER_OVERSIGHT = 20;

    private final S solution;
    private final FacilityLocationBinding<S, Object, Object> binding;
    private final Board board;
    private final double[] openingCosts;
    private final SiteStatus[] statuses;
    private final double[] penalties;
    private final int[][] copies;
    private final double[] @Nullable [] keptCosts;
    private final boolean keepsCosts;
    private final int mostOpen;

    SiteMoves(S solution, Variable variable, FacilityLocationBinding<S, Object, Object> binding) {
        this.solution = solution;
        this.binding = binding;
        board = new Board(variable, customer -> new double[] {binding.demand(solution, customer)}, site ->
                new double[] {binding.capacity(solution, site).orElse(Double.POSITIVE_INFINITY)});
        openingCosts = new double[board.valueCount()];
        statuses = new SiteStatus[board.valueCount()];
        penalties = new double[board.entityCount()];
        Arrays.setAll(openingCosts, site -> binding.openingCost(solution, board.value(site)));
        Arrays.setAll(statuses, site -> binding.status(solution, board.value(site)));
        Arrays.setAll(
                penalties,
                customer -> binding.penalty(solution, board.entity(customer)).orElse(FORBIDDEN));
        copies = readCopies();
        long outOfRange = binding.sites(solution).stream()
                .distinct()
                .filter(site -> !board.hasValue(site) && binding.status(solution, site) == SiteStatus.OPEN)
                .count();
        mostOpen = binding.maxOpen(solution).orElse(Integer.MAX_VALUE) - (int) outOfRange;
        keptCosts = new double[board.valueCount()][];
        keepsCosts = (long) board.valueCount() * board.entityCount() <= MOST_KEPT_COSTS;
    }

    /** For each customer, the entities of its redundancy group. */
    private int[][] readCopies() {
        Map<Object, List<Integer>> groups = new HashMap<>();
        int[][] all = new int[board.entityCount()][0];
        for (int customer = 0; customer < all.length; customer++) {
            Object group = binding.redundancyGroup(solution, board.entity(customer));
            if (group != null) {
                groups.computeIfAbsent(group, key -> new ArrayList<>()).add(customer);
            }
        }
        for (List<Integer> group : groups.values()) {
            int[] entities = group.stream().mapToInt(Integer::intValue).toArray();
            group.forEach(customer -> all[customer] = entities);
        }
        return all;
    }

    @Override
    public Board board() {
        return board;
    }

    @Override
    public List<Kind> kinds() {
        return List.of(
                new Kind("open site", this::open),
                new Kind("close site", this::close),
                new Kind("swap site", this::swap));
    }

    private boolean open(RandomGenerator random) {
        boolean hasSpare = openCount(NONE, NONE) < mostOpen;
        int site = board.anyValue(value -> mayOpen(value) && (hasSpare || isOpen(value)), random);
        if (site == NONE) {
            return false;
        }
        attract(site);
        return true;
    }

    private boolean close(RandomGenerator random) {
        int site = board.anyValue(board::isUsed, random);
        return site != NONE && evacuate(site, NONE, random);
    }

    /** The new site is the best of a few for the old one's customers. */
    private boolean swap(RandomGenerator random) {
        int old = board.anyValue(board::isUsed, random);
        if (old == NONE) {
            return false;
        }
        int[] customers = board.members(old);
        int best = NONE;
        double least = FORBIDDEN;
        for (int trial = 0; trial < SITES_TRIED_FOR_A_SWAP; trial++) {
            int site = random.nextInt(board.valueCount());
            if (mayOpen(site)) {
                double total = openingCosts[site];
                for (int customer : customers) {
                    total += cost(customer, site);
                }
                if (best == NONE || total < least) {
                    best = site;
                    least = total;
                }
            }
        }
        if (best == NONE || openCount(old, best) > mostOpen || !evacuate(old, best, random)) {
            return false;
        }
        attract(best);
        return true;
    }

    private boolean isOpen(int site) {
        return board.isUsed(site) || statuses[site] == SiteStatus.OPEN;
    }

    /** How many sites are open once one has lost its customers and another has some; each may be {@code NONE}. */
    private int openCount(int emptied, int added) {
        int count = 0;
        for (int site = 0; site < statuses.length; site++) {
            if (site == added || statuses[site] == SiteStatus.OPEN || (site != emptied && board.isUsed(site))) {
                count++;
            }
        }
        return count;
    }

    private boolean mayOpen(int site) {
        return !board.isUsed(site) && statuses[site] != SiteStatus.CLOSED;
    }

    /** Brings in those who save by it, the most for each unit of demand first, while there is room. */
    private void attract(int site) {
        IntStream.range(0, board.entityCount())
                .filter(customer -> saving(customer, site) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(customer -> -saving(customer, site) / board.size(customer)[0]))
                .forEachOrdered(customer -> {
                    if (accepts(site, customer)) {
                        board.move(customer, site);
                    }
                });
    }

    private double saving(int customer, int site) {
        int now = board.valueOf(customer);
        return (now == NONE ? penalties[customer] : cost(customer, now)) - cost(customer, site);
    }

    /**
     * Sends each customer of a site to the cheapest other that has room, which pays its opening cost unless it is open
     * or the successor; or leaves it unserved, if that is cheaper.
     */
    private boolean evacuate(int old, int successor, RandomGenerator random) {
        int open = openCount(old, successor);
        for (int customer : board.shuffledMembers(old, random)) {
            int best = NONE;
            double least = board.mayTake(customer, NONE) ? penalties[customer] : FORBIDDEN;
            for (int site = 0; site < board.valueCount(); site++) {
                boolean isPaid = isOpen(site) || site == successor;
                double opening = isPaid ? 0 : open < mostOpen ? openingCosts[site] : FORBIDDEN;
                double total = opening < least ? opening + cost(customer, site) : FORBIDDEN;
                if (total < least
                        && accepts(site, customer)
                        && (least == FORBIDDEN || random.nextInt(CHOICES_PER_OVERSIGHT) > 0)) {
                    best = site;
                    least = total;
                }
            }
            if (least == FORBIDDEN) {
                return false;
            }
            if (best != NONE && best != successor && !isOpen(best)) {
                open++;
            }
            board.move(customer, best);
        }
        return true;
    }

    private boolean accepts(int site, int customer) {
        for (int copy : copies[customer]) {
            if (board.valueOf(copy) == site) {
                return false;
            }
        }
        return statuses[site] != SiteStatus.CLOSED && board.fits(customer, site);
    }

    private double cost(int customer, int site) {
        if (!keepsCosts) {
            return askCost(customer, site);
        }
        double[] costs = keptCosts[site];
        if (costs == null) {
            costs = new double[board.entityCount()];
            Arrays.setAll(costs, each -> askCost(each, site));
            keptCosts[site] = costs;
        }
        return costs[customer];
    }

    /** A binding is not asked about a pair that the solver cannot make. */
    private double askCost(int customer, int site) {
        return board.mayTake(customer, site)
                ? binding.serviceCost(solution, board.entity(customer), board.value(site))
                : FORBIDDEN;
    }
}
