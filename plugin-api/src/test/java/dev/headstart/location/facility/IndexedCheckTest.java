package dev.headstart.location.facility;

import static dev.headstart.Exact.assertJustBelow;
import static dev.headstart.Exact.exact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.facility.TinyNetworks.Offer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The checker's indexes against a look at every pair, on small networks that it is made to index. */
class IndexedCheckTest {
    private static final int SITES = 50;
    private static final int CUSTOMERS = 170;
    private static final Thresholds INDEXED = new Thresholds(0, Long.MAX_VALUE, 0);

    /** Each metric with each layout: a grid full of ties, clumps far from the origin, and sizes near underflow. */
    private static Position position(int seed, SplittableRandom random) {
        int layout = seed / 3 % 3;
        if (seed % 3 == 2) {
            double side = random.nextBoolean() ? 1 : -1;
            return switch (layout) {
                case 0 -> Position.latLon(10 * random.nextInt(-9, 10), 10 * random.nextInt(-18, 37));
                case 1 -> Position.latLon(random.nextDouble(-2, 2), side * (180 - random.nextDouble(2)));
                default -> Position.latLon(side * (90 - random.nextDouble(1e-3)), random.nextDouble(-180, 360));
            };
        }
        return switch (layout) {
            case 0 -> Position.xy(0.1 * random.nextInt(25), 0.1 * random.nextInt(25));
            case 1 -> Position.xy(1e15 * random.nextInt(3) + random.nextGaussian(), random.nextGaussian());
            default -> Position.xy(1e-158 * random.nextDouble(), 1e-158 * random.nextDouble());
        };
    }

    private static FacilityLocation network(int seed, double maxDistance) {
        SplittableRandom random = new SplittableRandom(seed);
        Distance distance = List.of(Distance.euclidean(), Distance.squaredEuclidean(), Distance.greatCircleMiles())
                .get(seed % 3);
        FacilityLocation.Builder builder = FacilityLocation.builder()
                .distance(distance.atRate(0.7).withDetour(1.3))
                .commodity(Commodity.named("free").atRate(0))
                .sourcing(seed % 4 == 1 ? Sourcing.SPLIT : Sourcing.SINGLE);
        for (int index = 0; index < SITES; index++) {
            Site site = Site.named("s" + index).at(position(seed, random)).openingCost(random.nextDouble(0.01));
            site = seed % 5 == 0 ? site.handlingCost(random.nextDouble(0.1)) : site;
            site = seed % 4 == 1 ? site.capacity(random.nextInt(60)) : site;
            site = seed % 4 == 3 ? site.capacity(index % 7 == 0 ? 0 : 1e6) : site;
            builder.site(index % 11 == 0 ? site.status(SiteStatus.CLOSED) : site);
        }
        for (int index = 0; index < CUSTOMERS; index++) {
            Customer customer = Customer.named("c" + index).at(position(seed, random));
            customer = customer.demand(index % 40 == 0 ? 0 : random.nextDouble(9));
            customer = index % 41 == 0 ? customer.commodity("free") : customer;
            builder.customer(index % 13 == 0 ? customer.fixedSite("s1") : customer.penalty(random.nextDouble(1e4)));
            if (index % 5 == 0) {
                Lane lane = Lane.between("s" + random.nextInt(SITES), "c" + index);
                builder.lane(List.of(lane.forbidden(), lane.tariff(0), lane.distance(0.01))
                        .get(index % 3));
            }
        }
        return (maxDistance < Double.POSITIVE_INFINITY ? builder.maxDistance(maxDistance) : builder).build();
    }

    /** Every other network has a limit that some pair is exactly at. */
    private static FacilityLocation network(int seed) {
        FacilityLocation free = network(seed, Double.POSITIVE_INFINITY);
        double[] distances = IntStream.range(0, SITES)
                .mapToDouble(site -> free.distance(1, site))
                .sorted()
                .toArray();
        return seed % 2 == 0 ? free : network(seed, distances[SITES / 2]);
    }

    private static double[] usableCosts(FacilityLocation problem, int customer) {
        double[] row = new double[SITES];
        problem.serviceCosts(customer, row);
        for (int site = 0; site < SITES; site++) {
            boolean fits = problem.scaledDemand(customer) <= CostRange.largestLoad(problem, site);
            row[site] = fits ? row[site] : FacilityLocation.FORBIDDEN;
        }
        return row;
    }

    @Test
    void findsWhatALookAtEveryPairFinds() {
        IntStream.range(0, 18).forEach(seed -> assertFindsEveryPair(network(seed)));
    }

    private static void assertFindsEveryPair(FacilityLocation problem) {
        CostRange range = TinyNetworks.range(problem, INDEXED);
        SiteIndex index = range.index();
        long[][] tallied = new long[2][SITES];
        int[] options = index.tally(IntStream.range(0, CUSTOMERS).toArray(), tallied[0], tallied[1]);
        long[][] counted = new long[2][SITES];
        double[] prices = new double[CUSTOMERS];
        double[][] rows = new double[CUSTOMERS][];
        for (int customer = 0; customer < CUSTOMERS; customer++) {
            rows[customer] = usableCosts(problem, customer);
            double[] rising = Arrays.stream(rows[customer])
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            double[] least = Arrays.copyOf(rising, rising.length + 2);
            Arrays.fill(least, rising.length, least.length, Double.POSITIVE_INFINITY);
            assertThat(new double[] {range.least(customer), range.secondLeast(customer), options[customer]})
                    .containsExactly(
                            Math.min(least[0], problem.penalty(customer)),
                            Math.min(least[1], problem.penalty(customer)),
                            rising.length);
            for (int site = 0; site < SITES; site++) {
                counted[0][site] += Double.isFinite(rows[customer][site]) ? problem.scaledDemand(customer) : 0;
                counted[1][site] += Double.isFinite(rows[customer][site]) ? 1 : 0;
            }
            if (rising.length > 0) {
                assertThat(index.dearest(customer)).isGreaterThanOrEqualTo(rising[rising.length - 1]);
                double cost = rising[customer % rising.length];
                prices[customer] = customer % 2 == 0 ? cost : Math.nextUp(cost);
            }
        }
        assertThat(tallied).isDeepEqualTo(counted);
        assertStoresThePaidPairs(problem, range, prices, rows);
        assertEarningsAreSafeAndTight(problem, range, prices, rows);
    }

    private static void assertStoresThePaidPairs(
            FacilityLocation problem, CostRange range, double[] prices, double[][] rows) {
        PaidPairs pairs = PaidPairs.ofTree(problem, range, List.of(Prices.of(prices)));
        for (int site = 0; site < SITES; site++) {
            double[] found = new double[CUSTOMERS];
            double[] expected = new double[CUSTOMERS];
            for (int index = 0; index < pairs.count(site); index++) {
                found[pairs.customers(site)[index]] += 1;
                found[pairs.customers(site)[index]] +=
                        pairs.costs(site)[index] == rows[pairs.customers(site)[index]][site] ? 0 : 9;
            }
            for (int customer = 0; customer < CUSTOMERS; customer++) {
                expected[customer] = rows[customer][site] < prices[customer] ? 1 : 0;
            }
            assertThat(Arrays.mismatch(found, expected))
                    .as("the first wrong customer of site %d", site)
                    .isEqualTo(-1);
        }
    }

    /** The capacities here either cannot bind or may be filled with parts. */
    private static void assertEarningsAreSafeAndTight(
            FacilityLocation problem, CostRange range, double[] prices, double[][] rows) {
        Catchments catchments =
                new Catchments(PaidPairs.of(problem, range, Prices.of(prices)).catchments());
        for (int site = 1; site < SITES; site += 4) {
            List<Offer> offers = new ArrayList<>();
            double total = 0;
            for (int customer = 0; customer < CUSTOMERS; customer++) {
                if (rows[customer][site] < prices[customer]
                        && problem.pairCosts().isPlain(customer)) {
                    BigDecimal profit = exact(prices[customer]).subtract(exact(rows[customer][site]));
                    offers.add(new Offer(profit, problem.scaledDemand(customer)));
                    total += prices[customer] - rows[customer][site];
                }
            }
            long room = problem.scaledCapacity(site);
            double earnings = catchments.earnings(site, room, new double[0], new long[0], 0);
            assertJustBelow(-earnings, TinyNetworks.inParts(offers, room).negate(), 1e-12 * total + 1e-300);
        }
    }

    /** The customers fill 32 leaves, and each in turn is the only one whose price reaches the site. */
    @Test
    void aLoneCustomerIsFoundInAnyLeaf() {
        int count = 1056;
        FacilityLocation.Builder builder = FacilityLocation.builder().distance(Distance.euclidean());
        IntStream.range(0, count)
                .forEach(index -> builder.customer(Customer.named("c" + index).at(Position.xy(1 + index, 0))));
        FacilityLocation problem =
                builder.site(Site.named("s").at(Position.xy(0, 0))).build();
        CostRange range = TinyNetworks.range(problem, INDEXED);
        for (int customer = 0; customer < count; customer += 25) {
            double[] prices = new double[count];
            prices[customer] = customer + 3;
            Catchments catchments =
                    PaidPairs.of(problem, range, Prices.of(prices)).catchments();
            assertThat(catchments.earnings(0, Long.MAX_VALUE, new double[0], new long[0], 0))
                    .isBetween(2.0, 2.001);
        }
    }

    @Test
    void noTwoTasksWriteTheCostsOfOneCustomer() {
        FacilityLocation problem = network(3, Double.POSITIVE_INFINITY);
        int[] writers = new int[CUSTOMERS];
        for (int task = 0; task <= 16; task++) {
            int only = task;
            CostRange range = new CostRange(problem, (count, body) -> body.accept(only), INDEXED);
            Arrays.setAll(
                    writers,
                    customer -> writers[customer]
                            + (range.secondLeast(customer) > 0 || range.cheapestSite(customer) != 0 ? 1 : 0));
        }
        assertThat(writers).containsOnly(1);
    }

    @Test
    void earningsFromManyCustomersKeepTheMarginThatTheirRoundingNeeds() {
        FacilityLocation problem = network(1);
        CostRange range = TinyNetworks.range(problem, INDEXED);
        Catchments nobody =
                PaidPairs.of(problem, range, Prices.of(new double[CUSTOMERS])).catchments();
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 150; trial++) {
            int count = random.nextInt(1, 30);
            double[] profits = random.ints(count, 1, 9).asDoubleStream().toArray();
            long[] weights = random.longs(count, 0, 5).toArray();
            long room = random.nextInt(3 * count);
            List<Offer> offers = IntStream.range(0, count)
                    .mapToObj(index -> new Offer(exact(profits[index]), weights[index]))
                    .toList();
            double margin = (count + 4) * 0x1p-52 * Arrays.stream(profits).sum();
            BigDecimal needed = TinyNetworks.inParts(offers, room).add(exact(margin));
            assertJustBelow(-nobody.earnings(1, room, profits, weights, count), needed.negate(), 9 * margin);
        }
    }

    @Test
    void earningsFromOneCustomerAreRoundedUpAndReachAsFarAsTheLimit() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 40; trial++) {
            double distance = trial % 4 * random.nextDouble();
            FacilityLocation problem = FacilityLocation.builder()
                    .distance(Distance.euclidean())
                    .maxDistance(distance)
                    .sourcing(trial == 0 ? Sourcing.SPLIT : Sourcing.SINGLE)
                    .site(Site.named("s").at(Position.xy(0, 0)))
                    .customer(Customer.named("c").at(Position.xy(distance, 0)))
                    .build();
            double price = trial == 0 ? Double.MIN_VALUE : random.nextDouble(3, 99);
            Catchments catchments = PaidPairs.of(
                            problem, TinyNetworks.range(problem, INDEXED), Prices.of(new double[] {price}))
                    .catchments();
            double earnings = catchments.earnings(0, Long.MAX_VALUE, new double[0], new long[0], 0);
            assertJustBelow(-earnings, exact(distance).subtract(exact(price)), 1e-13);
        }
    }

    @Test
    void boxesEncloseTheirPointsAndDistancesTheirDoubt() {
        Space space = network(5).pairCosts().indexedSpace(INDEXED);
        BoxTree tree = new BoxTree(space.sites, IntStream.range(0, SITES).toArray(), 4);
        for (int node = BoxTree.ROOT; node < tree.nodeLimit(); node++) {
            for (int place = tree.start(node); place < tree.end(node); place++) {
                double x = space.customers[0][place];
                double y = space.customers[1][place];
                double z = space.customers[2][place];
                assertThat(space.between(place, tree.members[place]))
                        .isStrictlyBetween(
                                space.floor(tree.nearest(node, x, y, z)) * (1 + 1e-14),
                                space.ceiling(tree.farthest(node, x, y, z)) * (1 - 1e-14));
            }
        }
    }

    @Test
    void greatCirclesAgreeWithTheLibrarysArcsine() {
        Site site = Site.named("s").at(Position.latLon(0, 0));
        Space space = new Space(Distance.greatCircleKm(), new Roster(List.of(site), List.of()));
        for (double sine = 1e-9; sine < 1; sine *= 1.02) {
            double square = 4 * sine * sine;
            double expected = 2 * 6371.0088 * StrictMath.asin(Math.sqrt(square) / 2);
            assertThat(space.length(square)).isCloseTo(expected, within(4 * Math.ulp(expected)));
        }
    }
}
