package dev.headstart.location.facility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The checker's indexes against a look at every pair, on networks just large enough to be indexed. */
class IndexedCheckTest {
    private static final int SITES = 1000;
    private static final int CUSTOMERS = 4001;
    private static final MathContext DIGITS = new MathContext(60);

    static IntStream seeds() {
        return IntStream.range(0, 15);
    }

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
            site = seed % 4 == 1 ? site.capacity(random.nextInt(40)) : site;
            site = seed % 4 == 3 ? site.capacity(index % 7 == 0 ? 0 : 1e6) : site;
            builder.site(index % 11 == 0 ? site.status(SiteStatus.CLOSED) : site);
        }
        for (int index = 0; index < CUSTOMERS; index++) {
            Customer customer = Customer.named("c" + index).at(position(seed, random));
            customer = customer.demand(index % 200 == 0 ? 0 : random.nextDouble(9));
            customer = index % 201 == 0 ? customer.commodity("free") : customer;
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
        return seed % 2 == 0 ? free : network(seed, distances[SITES / 10]);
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

    @ParameterizedTest
    @MethodSource("seeds")
    void findsWhatALookAtEveryPairFinds(int seed) {
        FacilityLocation problem = network(seed);
        CostRange range = new CostRange(problem);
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
                double cost = rising[customer % Math.min(rising.length, 60)];
                prices[customer] = customer % 2 == 0 ? cost : Math.nextUp(cost);
            }
        }
        assertThat(tallied).isDeepEqualTo(counted);
        assertStoresThePaidPairs(problem, range, prices, rows);
        assertBalancesAreSafeAndTight(problem, range, prices, rows);
    }

    private static void assertStoresThePaidPairs(
            FacilityLocation problem, CostRange range, double[] prices, double[][] rows) {
        PaidPairs pairs = new PaidPairs(problem, range, List.of(Prices.of(prices)));
        pairs.prepareFor(Prices.of(prices), true);
        for (int site = 0; site < SITES; site++) {
            double[] found = new double[CUSTOMERS];
            double[] expected = new double[CUSTOMERS];
            for (int index = 0; index < pairs.count(site); index++) {
                found[pairs.customers(site)[index]] += 1;
                assertThat(pairs.costs(site)[index] == rows[pairs.customers(site)[index]][site])
                        .isTrue();
            }
            for (int customer = 0; customer < CUSTOMERS; customer++) {
                expected[customer] = rows[customer][site] < prices[customer] ? 1 : 0;
            }
            assertThat(Arrays.mismatch(found, expected))
                    .as("the first wrong customer of site %d", site)
                    .isEqualTo(-1);
        }
    }

    /** The capacities here either cannot bind or may be filled with parts, and they always suffice in all. */
    private static void assertBalancesAreSafeAndTight(
            FacilityLocation problem, CostRange range, double[] prices, double[][] rows) {
        BigDecimal truth = BigDecimal.ZERO;
        double size = 1e-290;
        for (int customer = 0; customer < CUSTOMERS; customer++) {
            prices[customer] += 0.01 * (customer % 3 == 0 && customer % 50 == 0 ? 1 : 0);
            truth = truth.add(new BigDecimal(Math.min(prices[customer], problem.penalty(customer))), DIGITS);
            size += prices[customer] * SITES;
        }
        long capacityOfThoseThatGain = 0;
        for (int site = 0; site < SITES; site++) {
            BigDecimal balance =
                    new BigDecimal(problem.openingCost(site)).subtract(earnings(problem, site, prices, rows), DIGITS);
            truth = truth.add(balance.min(BigDecimal.ZERO), DIGITS);
            capacityOfThoseThatGain += balance.signum() < 0 ? Math.min(1L << 50, problem.scaledCapacity(site)) : 0;
        }
        Prices witness = Prices.of(prices);
        double value = new PriceCheck(problem, range, List.of(witness), new Case(problem)).lagrangian(witness);
        long required = IntStream.range(0, CUSTOMERS)
                .filter(customer -> customer % 13 == 0)
                .mapToLong(problem::scaledDemand)
                .sum();
        assertThat(capacityOfThoseThatGain).isGreaterThanOrEqualTo(required);
        assertThat(new BigDecimal(value)).isLessThanOrEqualTo(truth);
        assertThat(value).isCloseTo(truth.doubleValue(), within(1e-11 * size));
    }

    private static BigDecimal earnings(FacilityLocation problem, int site, double[] prices, double[][] rows) {
        record Offer(BigDecimal profit, long weight, BigDecimal density) {}
        List<Offer> offers = new ArrayList<>();
        boolean binds = problem.sourcing() == Sourcing.SPLIT;
        for (int customer = 0; customer < CUSTOMERS; customer++) {
            if (rows[customer][site] < prices[customer]) {
                BigDecimal profit =
                        new BigDecimal(prices[customer]).subtract(new BigDecimal(rows[customer][site]), DIGITS);
                long weight = binds ? problem.scaledDemand(customer) : 0;
                BigDecimal density =
                        weight == 0 ? new BigDecimal("1e99") : profit.divide(BigDecimal.valueOf(weight), DIGITS);
                offers.add(new Offer(profit, weight, density));
            }
        }
        offers.sort(Comparator.comparing(Offer::density).reversed());
        long room = problem.scaledCapacity(site);
        BigDecimal total = BigDecimal.ZERO;
        for (Offer offer : offers) {
            if (offer.weight() > room) {
                return total.add(offer.density().multiply(BigDecimal.valueOf(room)), DIGITS);
            }
            room -= offer.weight();
            total = total.add(offer.profit(), DIGITS);
        }
        return total;
    }

    @Test
    void greatCirclesAgreeWithTheLibrarysArcsine() {
        Site site = Site.named("s").at(Position.latLon(0, 0));
        Space space = new Space(Distance.greatCircleKm(), new Roster(List.of(site), List.of()));
        for (double sine = 1e-9; sine < 1; sine *= 1.003) {
            double square = 4 * sine * sine;
            double expected = 2 * 6371.0088 * StrictMath.asin(Math.sqrt(square) / 2);
            assertThat(space.length(square)).isCloseTo(expected, within(4 * Math.ulp(expected)));
        }
    }
}
