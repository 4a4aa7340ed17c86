package dev.headstart.location.continuous;

import static dev.headstart.location.continuous.Maps.CUSTOMERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.internal.Threads;
import dev.headstart.location.Distance;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The ceiling against what sites really earn, and that of one box against the plane that defines it. */
class BoxCheckTest {
    private static final double DOUBT = 1e-11;

    private final SplittableRandom random = new SplittableRandom(1);

    private static double ceiling(Maps map, double[] prices, double claim, int boxes) {
        int[] payers = IntStream.range(0, CUSTOMERS).toArray();
        return new BoxCheck(map.problem.geometry(), Prices.withCeiling(prices, claim, boxes), payers)
                .ceiling(Threads.NONE);
    }

    /** Climbs from every customer. */
    private double mostFound(Maps map, double[] prices) {
        double most = 0;
        for (double[] site : map.places) {
            double earnings = map.earnings(prices, site, 1);
            for (double step = map.radius > 0 ? 90 : 1, end = step / 2000; step > end; step *= 0.95) {
                double[] next = site.clone();
                next[random.nextInt(next.length)] += random.nextDouble(-step, step);
                site = map.earnings(prices, next, 1) > earnings ? next : site;
                earnings = map.earnings(prices, site, 1);
            }
            most = Math.max(most, earnings);
        }
        return most;
    }

    @Test
    void aFalseCeilingIsRaisedAndATrueOneConfirmed() {
        for (int trial = 0; trial < 60; trial++) {
            Maps map = new Maps(random, trial % 2 == 0, 1, 1);
            double[] prices = random.doubles(CUSTOMERS, 0.1, 5).toArray();
            double most = mostFound(map, prices);
            for (int boxes : new int[] {1, 5, 300}) {
                assertThat(ceiling(map, prices, 0.999 * most, boxes)).isGreaterThanOrEqualTo(most);
            }
            assertThat(ceiling(map, prices, 1.1 * most, 2000)).isEqualTo(1.1 * most);
        }
    }

    @Test
    void halvingEndsWhenTheWorkIsSpentWhateverTheWitnessAsksFor() {
        int[] payers = IntStream.range(0, CUSTOMERS).toArray();
        for (int trial = 0; trial < 40; trial++) {
            Maps map = new Maps(random, trial % 2 == 0, 1, 1);
            Geometry geometry = map.problem.geometry();
            double[] prices = random.doubles(CUSTOMERS, 0.1, 5).toArray();
            int perCustomer = geometry.lowest.length + (geometry.onEarth ? 3 : 0) + (geometry.power == 2.2 ? 25 : 0);
            long oneBox = (CUSTOMERS + 4L) * perCustomer;
            Prices endless = Prices.withCeiling(prices, 0, Integer.MAX_VALUE);
            assertThat(new BoxCheck(geometry, endless, payers, oneBox - 1).ceiling(Threads.NONE))
                    .isEqualTo(ceiling(map, prices, 0, 1));
            assertThat(new BoxCheck(geometry, endless, payers, oneBox).ceiling(Threads.NONE))
                    .isEqualTo(ceiling(map, prices, 0, 2));
        }
    }

    @Test
    void aBoxHoldsItsCustomersWhereverItsMiddleRoundsTo() {
        for (int start = 0; start < 2; start++) {
            for (int width : new int[] {0, 3}) {
                Geometry geometry = line(1, 1, 0x1p52 + start, 0x1p52 + start + width);
                for (int payer = 0; payer < 2; payer++) {
                    for (double price : new double[] {10, 1e-260}) {
                        Prices prices = Prices.withCeiling(new double[] {price, price}, 0, 1);
                        assertThat(new BoxCheck(geometry, prices, new int[] {payer}).ceiling(Threads.NONE))
                                .isGreaterThanOrEqualTo(price);
                    }
                }
            }
        }
    }

    private static Geometry line(double rate, double power, double first, double second) {
        List<Customer> customers =
                List.of(Customer.named("a").at(first), Customer.named("b").at(second));
        return new Geometry(customers, 1, Distance.euclidean().atRate(rate), power);
    }

    @Test
    void figuresThatCouldUnderflowCountAsNoCost() {
        double[] floor = new double[2];
        line(1e-101, 1, 0, 1).floor(0, 1, floor);
        assertThat(floor).containsOnly(0);
        line(1, 3, 0, 1).floor(0, 1e-40, floor);
        assertThat(floor).containsOnly(0);
        assertThat(line(1e30, 2, 0, 1).reach(0, 1e-300)).isGreaterThan(1e-50);
    }

    @Test
    void aFloorIsTheCostAndItsSlopeUpToAReachThatIsSurelyTooFar() {
        double[] floor = new double[2];
        for (int trial = 0; trial < 400; trial++) {
            Maps map = new Maps(random, trial % 2 == 0, 1, 1);
            Geometry geometry = map.problem.geometry();
            double chord = trial % 10 < 2 ? random.nextDouble(1.9999, 3) : 1.999 * Math.pow(random.nextDouble(), 3);
            double sine = Math.min(0.9999, chord / 2 - 5e-15);
            double slope = map.radius > 0 ? map.radius / Math.sqrt(1 - sine * sine) : 1;
            double length =
                    map.radius > 0 ? 2 * map.radius * Math.asin(sine) + slope * (chord - 1e-14 - 2 * sine) : chord;
            double cost = map.weights[0] * Math.pow(length, geometry.power);
            geometry.floor(0, chord, floor);
            assertThat(floor[0]).isCloseTo(cost, within(1e-12 * cost));
            assertThat(floor[1] * length / slope / geometry.power).isCloseTo(cost, within(1e-12 * cost));
            double reach = cost == 0
                    ? Double.POSITIVE_INFINITY
                    : map.radius > 0 ? length / map.radius * (1 + 1e-9) + 1e-14 : chord * (1 + 1e-9);
            assertThat(geometry.reach(0, cost)).isBetween(reach, reach * (1 + 1e-10));
            geometry.floor(0, 1e-101, floor);
            assertThat(floor).containsOnly(0);
            assertThat(geometry.doubt)
                    .isEqualTo(DOUBT + (CUSTOMERS + geometry.power * geometry.lowest.length) * 0x1p-50);
        }
    }

    /** Each customer's secant, padded, as a height at the middle and a tilt. Returns the sum of the heights. */
    private static double secants(Geometry geometry, double[] prices, double[] middle, double[] half, double[] tilt) {
        double height = 0;
        double[] floor = new double[2];
        for (int customer = 0; customer < CUSTOMERS; customer++) {
            double[] point = geometry.points[customer];
            double chord = Geometry.chord(point, middle);
            geometry.floor(customer, chord, floor);
            double[] gradient = IntStream.range(0, point.length)
                    .mapToDouble(axis -> floor[1] * (point[axis] - middle[axis]) / chord)
                    .toArray();
            double swing = IntStream.range(0, point.length)
                    .mapToDouble(axis -> Math.abs(gradient[axis]) * half[axis])
                    .sum();
            double size = prices[customer] + floor[0] + swing;
            double best = Math.max(0, prices[customer] - floor[0] + swing + geometry.doubt * size);
            double worst = Math.max(0, prices[customer] - floor[0] - swing + geometry.doubt * size);
            if (prices[customer] > 0 && swing >= floor[0]) {
                height += prices[customer] * (1 + 2 * geometry.doubt);
            } else if (prices[customer] > 0 && best > 0) {
                height += (best + worst) / 2 + 2 * geometry.doubt * size;
                Arrays.setAll(tilt, axis -> tilt[axis] + gradient[axis] * (best - worst) / (2 * swing));
            }
        }
        return height;
    }

    private static double rise(boolean onEarth, double[] middle, double[] half, double[] tilt) {
        double outward = IntStream.range(0, tilt.length)
                .mapToDouble(axis -> tilt[axis] * middle[axis])
                .sum();
        double plain = 0;
        double curved = outward / 2;
        for (int axis = 0; axis < tilt.length; axis++) {
            plain += Math.abs(tilt[axis]) * half[axis];
            curved += Math.abs(tilt[axis] - outward * middle[axis]) * half[axis]
                    - (outward * middle[axis] * middle[axis] + Math.min(0, outward) * half[axis] * half[axis]) / 2;
        }
        return onEarth ? Math.min(plain, curved + 1e-14 * (Math.abs(outward) + plain)) : plain;
    }

    @Test
    void oneBoxIsLimitedByThePlaneOfItsSecantsAndNoSiteInItEarnsMore() {
        for (int trial = 0; trial < 600; trial++) {
            Maps map = new Maps(random, trial % 2 == 0, 1, 1);
            Geometry geometry = map.problem.geometry();
            boolean nearOne = trial % 6 == 0;
            double[] site = nearOne ? new double[] {0.9 * map.places[0][0], map.places[0][1] + 6} : map.anywhere();
            double[] point = geometry.embed(site);
            double[] middle = new double[point.length];
            double[] half = new double[point.length];
            for (int axis = 0; axis < point.length; axis++) {
                half[axis] = Math.scalb(1.0, -random.nextInt(2, 6));
                middle[axis] = half[axis] * Math.rint(point[axis] / half[axis] + random.nextDouble(-0.5, 0.5));
                geometry.lowest[axis] = middle[axis] - half[axis];
                geometry.highest[axis] = middle[axis] + half[axis];
            }
            double[] prices = new double[CUSTOMERS];
            Arrays.setAll(prices, customer -> 0.01 + map.cost(customer, site) * random.nextDouble(0.5, 2));
            Arrays.fill(prices, nearOne ? 1 : CUSTOMERS, CUSTOMERS, 1e-99);
            double ceiling = ceiling(map, prices, 0, 1);
            assertThat(ceiling).isGreaterThanOrEqualTo(map.earnings(prices, site, 1));

            for (int customer = 0; customer < CUSTOMERS; customer++) {
                double[] nearest = geometry.points[customer].clone();
                Arrays.setAll(
                        nearest,
                        axis -> Math.max(geometry.lowest[axis], Math.min(geometry.highest[axis], nearest[axis])));
                boolean isFar =
                        Geometry.chord(nearest, geometry.points[customer]) > geometry.reach(customer, prices[customer]);
                prices[customer] = isFar ? 0 : prices[customer];
            }
            double[] tilt = new double[point.length];
            double plane = secants(geometry, prices, middle, half, tilt) + rise(geometry.onEarth, middle, half, tilt);
            double all = Arrays.stream(prices).sum();
            assertThat(ceiling).isCloseTo(Math.min(plane, all * (1 + geometry.doubt)), within(3e-15 * all + 1e-200));
        }
    }
}
