package dev.headstart.impl.location.facility.metric;

import dev.headstart.impl.location.facility.metric.ShortcutSearch.Shortcut;
import dev.headstart.location.Distance;
import dev.headstart.location.Metric;
import dev.headstart.location.facility.Commodity;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Whether the {@link UnitCosts} obey the triangle inequality, or at least their square roots do. Checked once a solve.
 *
 * <p>A forbidden pair counts as infinitely dear. Costs that come from positions alone need no check, even with handling
 * costs. Otherwise a sample refutes most costs that are not metric, and the rest take m n min(m, n) / 2 steps, for
 * which a solve gives at most a fifth of its remaining time.
 */
public final class MetricCheck {
    private static final int SAMPLE = 48;
    private static final long MOST_STEPS = 5_000_000_000L;
    private static final long MOST_PAIRS = 8_000_000;
    private static final int TIME_SHARE = 5;

    private final UnitCosts costs;
    private final FacilityLocation problem;
    private final Context context;
    private final Optional<Duration> leaveForOthers;

    /** Why the costs are not known to be metric. */
    private @Nullable String flaw;

    private boolean isSquaredMetric = true;

    private OptionalDouble stretch = OptionalDouble.empty();

    private MetricCheck(UnitCosts costs, Context context) {
        this.costs = costs;
        this.context = context;
        problem = costs.problem();
        leaveForOthers = context.timeLeft().map(left -> left.minus(left.dividedBy(TIME_SHARE)));
        if (!comesFromPositions()) {
            examine();
        } else if (problem.distance().orElseThrow().metric() == Metric.SQUARED_EUCLIDEAN) {
            flaw = "The costs are squared distances, which break the triangle inequality.";
        }
    }

    /** The solve's one check. */
    public static MetricCheck of(FacilityLocation problem, Context context) {
        return context.shared(MetricCheck.class, () -> new MetricCheck(UnitCosts.of(problem, context), context));
    }

    /** The promise if the costs are metric, or else the reason for having none. */
    public Promise ifMetric(Promise promise) {
        return flaw == null ? promise : Promise.none(flaw);
    }

    /** The first promise for metric costs, the second for the squares of such, or else the reason for having none. */
    public Promise ifMetric(Promise promise, Promise squared) {
        return isOnlySquaredMetric() ? squared : ifMetric(promise);
    }

    /** Whether the square roots of the costs are metric, while the costs themselves are not. */
    public boolean isOnlySquaredMetric() {
        return flaw != null && isSquaredMetric;
    }

    /**
     * A number τ such that no pair costs more than τ times a way round: 1 for metric costs, at most 3 for their
     * squares. For a matrix it is the least such number, measured when first asked for. It is infinite if there is
     * none, or if the measurement is past the limits of the check.
     */
    public double stretch() {
        if (stretch.isEmpty()) {
            double known = flaw == null ? 1 : isSquaredMetric ? 3 : Double.POSITIVE_INFINITY;
            stretch = OptionalDouble.of(flaw == null || comesFromPositions() ? known : Math.min(known, measure()));
        }
        return stretch.getAsDouble();
    }

    private double measure() {
        int[] customers = costs.bidders();
        int[] sites = costs.sites();
        long pairs = (long) customers.length * sites.length;
        if (pairs > MOST_PAIRS || pairs * Math.min(customers.length, sites.length) > MOST_STEPS) {
            return Double.POSITIVE_INFINITY;
        }
        double[][] rows = matrix(customers, sites, sites.length < customers.length);
        return rows == null ? Double.POSITIVE_INFINITY : Stretch.of(rows, context, this::isOutOfTime);
    }

    private boolean comesFromPositions() {
        Distance distance = problem.distance().orElse(null);
        if (distance == null
                || distance.metric() == Metric.TABLE
                || problem.hasCostMatrix()
                || !problem.lanes().isEmpty()) {
            return false;
        }
        for (Commodity commodity : problem.commodities()) {
            if (commodity.rate().orElse(distance.rate()) != distance.rate()) {
                return false;
            }
        }
        return problem.maxDistance().isEmpty() || allowsEveryPair();
    }

    private boolean allowsEveryPair() {
        double[] row = new double[problem.siteCount()];
        long steps = 0;
        for (int customer : costs.bidders()) {
            problem.serviceCosts(customer, row);
            for (int site : costs.sites()) {
                if (row[site] == FacilityLocation.FORBIDDEN) {
                    return false;
                }
            }
            steps += row.length;
            if (steps > MOST_PAIRS / 16 && isOutOfTime()) {
                return false;
            }
        }
        return true;
    }

    private void examine() {
        int[] customers = costs.bidders();
        int[] sites = costs.sites();
        if (Math.min(customers.length, sites.length) < 2) {
            return;
        }
        search(sample(customers), sample(sites));
        if (!isSquaredMetric || Math.max(customers.length, sites.length) <= SAMPLE) {
            return;
        }
        if ((long) customers.length * sites.length > MOST_PAIRS) {
            giveUp();
        } else {
            search(customers, sites);
        }
    }

    private static int[] sample(int[] all) {
        int[] sample = new int[Math.min(SAMPLE, all.length)];
        Arrays.setAll(sample, place -> all[(int) ((long) place * all.length / sample.length)]);
        return sample;
    }

    /** Tests the costs among these, unless they have failed before, and where they fail their square roots. */
    private void search(int[] customers, int[] sites) {
        boolean rowPerSite = sites.length < customers.length;
        double[][] rows = matrix(customers, sites, rowPerSite);
        if (rows == null) {
            giveUp();
            return;
        }
        if (flaw == null) {
            ShortcutSearch search = new ShortcutSearch(rows);
            Shortcut found = search.find(context, MOST_STEPS, this::isOutOfTime);
            if (found == null) {
                if (!search.isFinished()) {
                    giveUp();
                }
                return;
            }
            Shortcut cut = rowPerSite ? found.transposed() : found;
            flaw = describe(customers[cut.row()], sites[cut.column()], customers[cut.viaRow()], sites[cut.viaColumn()]);
        }
        for (double[] row : rows) {
            for (int column = 0; column < row.length; column++) {
                row[column] = Math.sqrt(row[column]);
            }
        }
        ShortcutSearch roots = new ShortcutSearch(rows);
        isSquaredMetric = roots.find(context, MOST_STEPS, this::isOutOfTime) == null && roots.isFinished();
    }

    private double @Nullable [][] matrix(int[] customers, int[] sites, boolean rowPerSite) {
        double[][] rows =
                rowPerSite ? new double[sites.length][customers.length] : new double[customers.length][sites.length];
        double[] row = new double[problem.siteCount()];
        for (int customer = 0; customer < customers.length; customer++) {
            if ((long) customer * sites.length > MOST_PAIRS / 16 && isOutOfTime()) {
                return null;
            }
            problem.serviceCosts(customers[customer], row);
            double weight = costs.weight(customers[customer]);
            for (int site = 0; site < sites.length; site++) {
                rows[rowPerSite ? site : customer][rowPerSite ? customer : site] = row[sites[site]] / weight;
            }
        }
        return rows;
    }

    private boolean isOutOfTime() {
        return context.shouldStop()
                || (leaveForOthers.isPresent()
                        && context.timeLeft().orElseThrow().compareTo(leaveForOthers.get()) < 0);
    }

    private void giveUp() {
        isSquaredMetric = false;
        if (flaw == null) {
            flaw = "The triangle inequality was not checked for all " + costs.sites().length + " sites and "
                    + costs.bidders().length + " customers, "
                    + (isOutOfTime() ? "for lack of time." : "as that is past the limit of the check.")
                    + " Costs that come from coordinates alone need no check.";
        }
    }

    private String describe(int customer, int site, int viaCustomer, int viaSite) {
        double direct = costs.unitCost(customer, site);
        double roundabout = costs.unitCost(customer, viaSite)
                + costs.unitCost(viaCustomer, viaSite)
                + costs.unitCost(viaCustomer, site);
        String from = problem.sites().get(site).toString();
        String to = problem.customers().get(customer).toString();
        return "The costs break the triangle inequality: "
                + (direct == FacilityLocation.FORBIDDEN
                        ? from + " may not serve " + to
                        : "serving " + to + " from " + from + " costs " + number(direct) + " per unit")
                + ", but the way round over " + problem.customers().get(viaCustomer) + " and "
                + problem.sites().get(viaSite) + " costs " + number(roundabout) + " per unit.";
    }

    /** Enough digits to show any difference that is more than noise. */
    private static String number(double value) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(13)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
    }
}
