package dev.headstart.location.facility;

import static dev.headstart.Exact.assertJustBelow;
import static dev.headstart.Exact.assertRefused;
import static dev.headstart.Exact.exact;
import static dev.headstart.Exact.has;
import static dev.headstart.Exact.least;
import static dev.headstart.Exact.most;
import static dev.headstart.Exact.plus;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.facility.PriceTree.Leaf;
import dev.headstart.location.facility.PriceTree.Node;
import dev.headstart.location.facility.PriceTree.PairSplit;
import dev.headstart.location.facility.PriceTree.SiteSplit;
import dev.headstart.location.facility.TinyNetworks.Offer;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Prices and their trees against the relaxation solved by trying everything, and against the best plan. */
class PriceCheckTest {
    private static final double SLACK = 1e-11;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Map<Node, Boolean> answers = new HashMap<>();
    private FacilityLocation problem;

    private long timesServed(int customer) {
        return answers.keySet().stream()
                .filter(node -> node instanceof PairSplit pair && pair.customer() == customer && answers.get(node))
                .count();
    }

    private BigDecimal balance(int site, Prices prices) {
        BigDecimal balance =
                exact(problem.openingCost(site)).add(exact(problem.maxOpen().isPresent() ? prices.openPrice() : 0));
        long room = problem.scaledCapacity(site);
        List<Offer> offers = new ArrayList<>();
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            BigDecimal loss = plus(exact(problem.serviceCost(customer, site)), exact(-prices.price(customer)));
            Boolean serves = answers.get(new PairSplit(customer, site));
            if (Boolean.TRUE.equals(serves)) {
                balance = plus(balance, loss);
                room -= problem.scaledDemand(customer);
            } else if (serves == null
                    && loss != null
                    && timesServed(customer) < problem.customers().get(customer).redundancy()) {
                offers.add(new Offer(loss.negate(), problem.scaledDemand(customer)));
            }
        }
        if (room < 0) {
            return null;
        }
        boolean splits = problem.sourcing() == Sourcing.SPLIT;
        return plus(balance, (splits ? TinyNetworks.inParts(offers, room) : whole(offers, room)).negate());
    }

    private static BigDecimal whole(List<Offer> offers, long room) {
        if (offers.isEmpty()) {
            return ZERO;
        }
        Offer first = offers.get(0);
        List<Offer> rest = offers.subList(1, offers.size());
        return first.weight() > room
                ? whole(rest, room)
                : whole(rest, room).max(whole(rest, room - first.weight()).add(first.profit()));
    }

    private BigDecimal relaxation(Prices prices) {
        BigDecimal payments =
                exact(-prices.openPrice()).multiply(exact(problem.maxOpen().orElse(0)));
        long needed = 0;
        long total = 0;
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            int times = problem.customers().get(customer).redundancy();
            double cap = timesServed(customer) > 0 ? Double.POSITIVE_INFINITY : problem.penalty(customer);
            payments = payments.add(exact(Math.min(prices.price(customer), cap)).multiply(exact(times)));
            needed += Double.isFinite(problem.penalty(customer)) ? 0 : times * problem.scaledDemand(customer);
            total += problem.scaledDemand(customer);
        }
        int mustOpen = 0;
        int mustClose = 0;
        BigDecimal[] balances = new BigDecimal[problem.siteCount()];
        for (int site = 0; site < balances.length; site++) {
            balances[site] = balance(site, prices);
            Boolean answer = answers.get(new SiteSplit(site));
            boolean opens = Boolean.TRUE.equals(answer) || TinyNetworks.status(problem, site) == SiteStatus.OPEN;
            for (int customer = 0; customer < problem.customerCount(); customer++) {
                opens |= answers.getOrDefault(new PairSplit(customer, site), false);
            }
            boolean closes = Boolean.FALSE.equals(answer) || TinyNetworks.status(problem, site) == SiteStatus.CLOSED;
            mustOpen |= opens ? 1 << site : 0;
            mustClose |= closes ? 1 << site : 0;
        }
        BigDecimal best = null;
        for (int open = 0; open < 1 << balances.length; open++) {
            BigDecimal cost = (open & mustClose) == 0 && (open & mustOpen) == mustOpen ? payments : null;
            long capacity = 0;
            for (int site = 0; site < balances.length; site++) {
                cost = has(open, site) ? plus(cost, balances[site]) : cost;
                capacity += has(open, site) ? Math.min(total, problem.scaledCapacity(site)) : 0;
            }
            best = capacity >= needed ? least(best, cost) : best;
        }
        return Integer.bitCount(mustOpen) > problem.maxOpen().orElse(9) ? null : best;
    }

    /** Adds a random tree to the nodes, and returns its bound. */
    private BigDecimal grow(List<Node> nodes, int depth, List<Prices> pool) {
        int site = random.nextInt(problem.siteCount());
        Node split = problem.sourcing() == Sourcing.SINGLE && random.nextInt(3) > 0
                ? new PairSplit(random.nextInt(problem.customerCount()), site)
                : new SiteSplit(site);
        if (depth == 0 || answers.containsKey(split)) {
            Prices prices = pool.get(random.nextInt(pool.size()));
            nodes.add(new Leaf(prices));
            return most(ZERO, relaxation(prices));
        }
        nodes.add(split);
        answers.put(split, true);
        BigDecimal yes = grow(nodes, depth - 1, pool);
        answers.put(split, false);
        BigDecimal no = grow(nodes, depth - 1, pool);
        answers.remove(split);
        return least(yes, no);
    }

    private void assertProves(Witness witness, BigDecimal truth) {
        for (Thresholds way : TinyNetworks.WAYS) {
            assertJustBelow(NetworkChecker.bound(problem, TinyNetworks.range(problem, way), witness), truth, SLACK);
        }
    }

    @Test
    void pricesProveTheValueOfTheRelaxation() {
        for (int trial = 0; trial < 200; trial++) {
            problem = TinyNetworks.random(random, trial % 3 == 0, true);
            Prices prices = TinyNetworks.prices(random, problem);
            assertProves(prices, most(ZERO, relaxation(prices)));
        }
    }

    @Test
    void aTreeProvesItsWeakestCaseOrItsRoot() {
        for (int trial = 0; trial < 250; trial++) {
            problem = TinyNetworks.random(random, trial % 3 == 0, true);
            List<Prices> pool = List.of(TinyNetworks.prices(random, problem), TinyNetworks.prices(random, problem));
            List<Node> nodes = new ArrayList<>();
            BigDecimal truth = most(relaxation(pool.get(0)), grow(nodes, random.nextInt(1, 4), pool));
            assertProves(PriceTree.of(pool.get(0), nodes), truth);
        }
    }

    @Test
    void noPlanBeatsTheBoundOrThatOfASite() {
        for (int trial = 0; trial < 250; trial++) {
            problem = TinyNetworks.random(random, trial % 2 == 0, true);
            NetworkChecker checker = new NetworkChecker(problem, TinyNetworks.WAYS.get(trial / 2 % 2));
            Prices prices = trial % 3 == 0 ? checker.range().leastPrices() : TinyNetworks.prices(random, problem);
            BigDecimal[] plans = TinyNetworks.bestPlans(problem);
            double bound =
                    checker.prove(prices) instanceof Proof.Bound proof ? proof.value() : Double.POSITIVE_INFINITY;
            SiteBounds bounds = SiteBounds.of(problem, prices);
            for (int site = 0; site < problem.siteCount(); site++) {
                double[] byAnswer = {bounds.ifClosed("s" + site), bounds.ifOpen("s" + site)};
                for (int open = 0; open < plans.length; open++) {
                    if (plans[open] != null) {
                        double claimed = Math.max(bound, byAnswer[open >> site & 1]);
                        assertThat(exact(claimed)).isLessThanOrEqualTo(plans[open]);
                        assertThat(exact(checker.range().dearestPlan())).isGreaterThanOrEqualTo(plans[open]);
                    }
                }
            }
        }
    }

    @Test
    void theBoundOfASiteIsThatOfItsCaseWithItsNearestCustomersPayingTheirNextCost() {
        for (int trial = 0; trial < 150; trial++) {
            problem = TinyNetworks.random(random, false, true);
            CostRange range = TinyNetworks.range(problem, Thresholds.USUAL);
            Prices prices = TinyNetworks.prices(random, problem);
            BigDecimal overall = most(ZERO, relaxation(prices));
            SiteBounds bounds = SiteBounds.of(problem, prices);
            int site = random.nextInt(problem.siteCount());
            double[] raised = new double[problem.customerCount()];
            Arrays.setAll(
                    raised,
                    customer -> Math.max(
                            prices.price(customer),
                            range.cheapestSite(customer) == site ? range.secondLeast(customer) : -9));
            boolean strands = Arrays.stream(raised).anyMatch(Double::isInfinite);
            for (boolean open : new boolean[] {true, false}) {
                answers.put(new SiteSplit(site), open);
                BigDecimal truth =
                        open ? relaxation(prices) : strands ? null : relaxation(Prices.of(raised, prices.openPrice()));
                truth = truth == null || truth.doubleValue() > range.dearestPlan() ? null : most(overall, truth);
                assertJustBelow(open ? bounds.ifOpen("s" + site) : bounds.ifClosed("s" + site), truth, SLACK);
            }
            answers.clear();
        }
    }

    private static FacilityLocation.Builder oneWay(double opening, double cost, Customer customer) {
        return FacilityLocation.builder()
                .distance(Distance.euclidean())
                .site(Site.named("A").at(Position.xy(0, 0)).openingCost(opening))
                .customer(customer.at(Position.xy(cost, 0)));
    }

    private static Proof prove(FacilityLocation.Builder builder, int way, double... prices) {
        return new NetworkChecker(builder.build(), TinyNetworks.WAYS.get(way)).prove(Prices.of(prices));
    }

    @Test
    void aBoundRisesOnlyToAUnitThatEveryPlansCostHas() {
        Customer must = Customer.named("c");
        Customer may = must.penalty(60);
        assertThat(prove(oneWay(12, 6, may), 0, 0.5)).isEqualTo(new Proof.Bound(6));
        assertThat(prove(oneWay(8, 6, may), 0, 0.5)).isEqualTo(new Proof.Bound(2));
        assertThat(prove(oneWay(12, 6, must.penalty(3)), 0, 0.5)).isEqualTo(new Proof.Bound(3));
        assertThat(prove(oneWay(12, 6.5, may), 0, 0.5)).isEqualTo(new Proof.Bound(0.5));
        assertThat(prove(oneWay(12, 6, may).sourcing(Sourcing.SPLIT), 0, 0.5)).isEqualTo(new Proof.Bound(6));
        Site small = Site.named("B").at(Position.xy(6, 0)).capacity(0.9);
        assertThat(prove(oneWay(12, 6, may).sourcing(Sourcing.SPLIT).site(small), 0, 0))
                .isEqualTo(new Proof.Bound(0));
        assertThat(((Proof.Bound) prove(
                                oneWay(12, 6, may).sourcing(Sourcing.SPLIT).site(small), 0, 5))
                        .value())
                .isBetween(0.49, 0.5);

        assertThat(prove(oneWay(12, 5, may), 1, 0.5))
                .as("an index sees no costs")
                .isEqualTo(new Proof.Bound(0.5));
        assertThat(prove(oneWay(12, 5, may.demand(0)), 1, 0.5)).isEqualTo(new Proof.Bound(12));
        Distance free = Distance.euclidean().atRate(0);
        assertThat(prove(oneWay(12, 5, may).distance(free), 1, 0.5)).isEqualTo(new Proof.Bound(12));
        assertThat(prove(
                        oneWay(12, 5, may)
                                .distance(free)
                                .lane(Lane.between("A", "c").tariff(1)),
                        1,
                        0.5))
                .isEqualTo(new Proof.Bound(0.5));
        Site handling = Site.named("B").at(Position.xy(0, 0)).handlingCost(1);
        assertThat(prove(oneWay(12, 5, may).distance(free).site(handling), 1, 0.5))
                .isEqualTo(new Proof.Bound(0.5));
    }

    @Test
    void onlyABoundAboveTheDearestPlanProvesThatThereIsNone() {
        assertThat(prove(oneWay(12, 6, Customer.named("c")), 0, 18)).isEqualTo(new Proof.Bound(18));
        assertThat(SiteBounds.of(oneWay(12, 6, Customer.named("c")).build(), Prices.of(new double[] {18}))
                        .ifOpen("A"))
                .isEqualTo(18);
        assertThat(prove(oneWay(12, 6, Customer.named("c")).maxDistance(5), 0, 0.5))
                .isInstanceOf(Proof.Infeasible.class);
    }

    @Test
    void aPriceOnOpeningsProvesWhatMaxOpenCosts() {
        problem = FacilityLocation.builder()
                .maxOpen(1)
                .site(Site.named("A"))
                .site(Site.named("B"))
                .customer(Customer.named("a"))
                .customer(Customer.named("b"))
                .serviceCosts(new double[][] {{0, 5}, {5, 0}})
                .build();
        assertProves(Prices.of(new double[] {5, 5}, 5), exact(5));
    }

    @Test
    void capacitiesThatAddUpPastALongStillSuffice() {
        FacilityLocation.Builder builder =
                FacilityLocation.builder().customer(Customer.named("c").demand(1e12));
        for (int site = 0; site < 12; site++) {
            builder.site(Site.named("s" + site));
        }
        assertThat(prove(builder.serviceCosts(new double[1][12]), 0, 0)).isEqualTo(new Proof.Bound(0));
    }

    @Test
    void pricesAndTreesThatDoNotFitAreRefused() {
        NetworkChecker checker =
                new NetworkChecker(oneWay(1, 1, Customer.named("c")).build(), Thresholds.USUAL);
        Leaf leaf = new Leaf(Prices.of(new double[1]));
        for (Node split : List.of(new SiteSplit(-1), new SiteSplit(1), new PairSplit(1, 0), new PairSplit(0, 1))) {
            assertRefused(() -> checker.prove(PriceTree.of(leaf.prices(), List.of(split, leaf, leaf))), "at index");
        }
        Leaf tooMany = new Leaf(Prices.of(new double[2]));
        assertRefused(() -> checker.prove(PriceTree.of(leaf.prices(), List.of(tooMany))), "2 prices");
        assertRefused(() -> Prices.of(new double[] {0, Double.NaN}), "Price number 2");
        assertRefused(() -> Prices.of(new double[] {-2e250}), "limit of 1e250");
        assertRefused(() -> Prices.of(new double[1], -1e-9), "openPrice");
        assertRefused(() -> Prices.of(new double[1], 2e250), "openPrice");
    }
}
