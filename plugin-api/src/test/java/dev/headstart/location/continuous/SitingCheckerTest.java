package dev.headstart.location.continuous;

import static dev.headstart.Exact.DIGITS;
import static dev.headstart.Exact.assertJustBelow;
import static dev.headstart.Exact.assertRefused;
import static dev.headstart.Exact.exact;
import static dev.headstart.location.continuous.Maps.CUSTOMERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.location.Distance;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SitingCheckerTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private static double bound(ContinuousLocation problem, Witness witness) {
        return ((Proof.Bound) new SitingChecker(problem).prove(witness)).value();
    }

    private static ContinuousLocation.Builder line(double... places) {
        ContinuousLocation.Builder builder =
                ContinuousLocation.builder().distance(Distance.euclidean()).openingCost(3);
        for (int index = 0; index < places.length; index++) {
            builder.customer(Customer.named("c" + index).at(places[index]));
        }
        return builder;
    }

    @Test
    void aPlanIsAcceptedJustWhereItKeepsEveryRuleAndThenAtItsCost() {
        for (int trial = 0; trial < 150; trial++) {
            Maps map = new Maps(random, trial % 2 == 0, 2.5, 2);
            Siting.Builder plan = Siting.builder(map.problem);
            double[][] sites = new double[random.nextInt(1, 4)][];
            for (int site = 0; site < sites.length; site++) {
                sites[site] = map.anywhere();
                plan.open("s" + site, sites[site]);
            }
            int first = random.nextInt(5) == 0 ? 1 : 0;
            double service = 0;
            for (int customer = first; customer < CUSTOMERS; customer++) {
                plan.assign(customer, customer % sites.length);
                service += map.cost(customer, sites[customer % sites.length]);
            }
            Evaluation evaluation = new SitingChecker(map.problem).evaluate(plan.build());
            assertThat(evaluation.isFeasible()).isEqualTo(first == 0 && sites.length <= 2);
            assertThat(new double[] {
                        evaluation.cost(),
                        evaluation.breakdown().get("service"),
                        evaluation.breakdown().get("opening")
                    })
                    .containsExactly(
                            new double[] {service + 2.5 * sites.length, service, 2.5 * sites.length}, within(1e-9));
        }
    }

    /** The best of the prices as they are and scaled down, for the worst number of sites. */
    private static BigDecimal relaxation(ContinuousLocation problem, double[] prices, BigDecimal ceiling) {
        BigDecimal payments = Arrays.stream(prices).mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal opening = exact(problem.openingCost());
        BigDecimal balance = opening.subtract(ceiling.min(payments));
        BigDecimal most = exact(Math.min(CUSTOMERS, problem.maxOpen().getAsInt()));
        BigDecimal scaled =
                balance.signum() < 0 ? payments.multiply(opening).divide(ceiling.min(payments), DIGITS) : opening;
        return payments.add(balance.min(balance.multiply(most))).max(scaled).max(opening);
    }

    @Test
    void plainPricesProveWhatSitesOnCustomersEarnAtDiscountedCosts() {
        for (int trial = 0; trial < 200; trial++) {
            Maps map = new Maps(random, trial % 2 == 0, random.nextDouble(4), random.nextInt(1, 7));
            double[] prices = random.doubles(CUSTOMERS, 0.1, 3).toArray();
            double power = map.problem.power();
            double discount = Math.pow(2, map.radius > 0 ? -power : Math.min(-1, 1 - power));
            double ceiling = Arrays.stream(map.places)
                    .mapToDouble(host -> map.earnings(prices, host, discount * (1 - 1.5e-11)))
                    .max()
                    .orElseThrow();
            assertJustBelow(
                    bound(map.problem, Prices.of(prices)),
                    relaxation(map.problem, prices, exact(ceiling * (1 + 0.9e-11))),
                    1e-9);
        }
    }

    @Test
    void aCeilingThatIsConfirmedProvesItsBoundToTheLastDigit() {
        for (int trial = 0; trial < 1500; trial++) {
            ContinuousLocation problem = line(0, 10, 20, 30)
                    .openingCost(random.nextDouble(4))
                    .maxOpen(random.nextInt(1, 7))
                    .build();
            double[] prices = random.doubles(CUSTOMERS, 0, 2).toArray();
            if (trial % 3 > 0) { // their sum is exact, and leaves no slack
                Arrays.setAll(prices, customer -> Math.rint(64 * prices[customer]) / 64);
            }
            double ceiling = random.nextDouble(2.1, 5);
            assertJustBelow(
                    bound(problem, Prices.withCeiling(prices, ceiling, 99)),
                    relaxation(problem, prices, exact(ceiling)),
                    1e-14);
        }
    }

    /** Rounding hurts most where the quotient is just above a power of two, and the bound just below one. */
    @Test
    void scaledPricesAllowForTheRoundingOfTheirScale() {
        double[] prices = {2, 2, 2, 1.75};
        for (int trial = 0; trial < 200; trial++) {
            double ceiling = random.nextDouble(2.99, 3);
            ContinuousLocation problem = line(0, 10, 20, 30)
                    .openingCost(random.nextDouble(1.5, 1.52))
                    .maxOpen(4)
                    .build();
            assertJustBelow(
                    bound(problem, Prices.withCeiling(prices, ceiling, 99)),
                    relaxation(problem, prices, exact(ceiling)),
                    1e-14);
        }
    }

    @Test
    void withoutPricesOneSiteMustOpenUnlessThereIsNobody() {
        SitingChecker checker = new SitingChecker(line(0).build());
        assertThat(checker.prove(checker.firstWitness())).isEqualTo(new Proof.Bound(3));
        assertThat(bound(line().build(), Prices.of(new double[0]))).isZero();
    }

    @Test
    void plansWitnessesAndMapsThatDoNotFitAreRefused() {
        ContinuousLocation problem = line(0).build();
        Siting foreign =
                Siting.builder(line(0, 1).build()).open("s", 0).assign(1, 0).build();
        assertRefused(() -> new SitingChecker(problem).evaluate(foreign), "\"c1\"");
        ContinuousLocation steep =
                line(0).power(8).distance(Distance.euclidean().atRate(1e100)).build();
        assertRefused(
                () -> new SitingChecker(steep)
                        .evaluate(Siting.builder(steep)
                                .open("s", 1e30)
                                .assign(0, 0)
                                .build()),
                "limit of 1e250");
        assertRefused(
                () -> line(0, 1e10)
                        .power(2)
                        .distance(Distance.euclidean().atRate(1e80))
                        .build(),
                "limit of 1e100");
        assertRefused(() -> bound(problem, () -> "prices"), "gives no bound");
        assertRefused(() -> bound(problem, Prices.of(new double[2])), "2 prices");
        for (double amount : new double[] {-1e-9, 2e150, Double.NaN}) {
            assertRefused(() -> Prices.of(new double[] {amount}), "Price number 1");
            assertRefused(() -> Prices.withCeiling(new double[1], amount, 1), "The ceiling");
        }
    }

    @Test
    void plainPricesForTooManyCustomersAreRefusedAtOnce() {
        ContinuousLocation.Builder builder = line();
        double[] prices = new double[58_000];
        Arrays.fill(prices, 1);
        for (int index = 0; index < prices.length; index++) {
            builder.customer(Customer.named("c" + index).at(index));
        }
        assertRefused(() -> bound(builder.build(), Prices.of(prices)), "too much work");
        Arrays.fill(prices, 13_800, prices.length, 0);
        assertRefused(() -> bound(builder.power(2.2).build(), Prices.of(prices)), "too much work");
    }
}
