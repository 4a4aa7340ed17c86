package dev.headstart.impl.location.facility.capacitated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.impl.location.facility.BruteForce;
import dev.headstart.impl.location.facility.ascent.Sample;
import dev.headstart.location.facility.CoverLog;
import dev.headstart.location.facility.CutPrices;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Prices;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The two witnesses must prove no more than is true, whoever wrote them. */
class CoverWitnessTest {
    private static Sample anyRules(SplittableRandom random) {
        Sample sample = Sample.metric(random, 3, 3)
                .demands(random, 3)
                .statuses(random, 0)
                .capacities(
                        random.ints(random.nextInt(1, 4), 1, 6).asDoubleStream().toArray())
                .customers(customer -> random.nextInt(5) > 0 ? customer : customer.penalty(random.nextInt(20)));
        sample.sourcing = random.nextInt(4) == 0 ? Sourcing.SINGLE : Sourcing.SPLIT;
        return random.nextInt(4) == 0 ? sample.spoiled(random) : sample;
    }

    private static double bound(FacilityLocation problem, Witness witness) {
        Proof proof = FacilityLocation.TYPE.checkerFor(problem).prove(witness);
        return proof instanceof Proof.Bound bound ? bound.value() : Double.POSITIVE_INFINITY;
    }

    @Test
    void noLogProvesMoreThanTheOptimum() {
        int strong = 0;
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            FacilityLocation problem = anyRules(random).build();
            double optimum = BruteForce.optimum(problem);
            for (int attempt = 0; attempt < 40; attempt++) {
                List<CoverLog.Entry> entries = new ArrayList<>();
                double price = 0;
                for (int count = random.nextInt(10); count > 0; count--) {
                    price += random.nextInt(3) * random.nextDouble();
                    entries.add(new CoverLog.Entry(price, random.nextInt(3), random.nextInt(-1, 3)));
                }
                double bound = bound(problem, CoverLog.of(entries));
                assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum + 1e-12);
                strong += bound > 0.8 * optimum ? 1 : 0;
            }
        }
        assertThat(strong).isGreaterThan(100);
    }

    @Test
    void noCutsProveMoreThanTheOptimum() {
        int strong = 0;
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample sample = anyRules(random);
            sample.customers[0] = sample.customers[0].demand(random.nextInt(1, 5));
            FacilityLocation problem = sample.build();
            double optimum = BruteForce.optimum(problem);
            for (int attempt = 0; attempt < 40; attempt++) {
                double weight = random.nextDouble(5);
                double[] prices = new double[3];
                Arrays.setAll(
                        prices,
                        customer -> problem.customers().get(customer).demand().doubleValue()
                                * (weight + random.nextDouble(3)));
                CutPrices.Cut cut = new CutPrices.Cut(
                        List.of(2, 0, 1).subList(0, random.nextInt(1, 4)),
                        List.of(0, 1, 2).subList(0, random.nextInt(1, 4)),
                        weight);
                double bound = bound(problem, CutPrices.of(Prices.of(prices), List.of(cut)));
                assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum + 1e-12);
                strong += bound > 0.8 * optimum ? 1 : 0;
            }
        }
        assertThat(strong).isGreaterThan(100);
    }

    /** Here both witnesses are exact in real numbers, and neither the demand nor the prices fit a double. */
    @Test
    void roundingNeverLiftsABoundOverTheOptimum() {
        for (int seed = 0; seed < 500; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            BigDecimal capacity = BigDecimal.valueOf(random.nextLong(1L << 54, 1L << 58), 6);
            BigDecimal rest = BigDecimal.valueOf(random.nextLong(1L << 44, 1L << 54), 6);
            double cost = random.nextDouble(1e6);
            FacilityLocation problem = Sample.of(new double[][] {{0, 0}}, 0, cost)
                    .capacities(1)
                    .sites(site -> site.capacity(capacity))
                    .customers(customer -> customer.demand(capacity.add(rest)))
                    .build();
            double price = cost / rest.doubleValue();
            CoverLog log = CoverLog.of(List.of(
                    new CoverLog.Entry(0, 0, 0),
                    new CoverLog.Entry(0, 1, 0),
                    new CoverLog.Entry(0, 0, CoverLog.OPENS),
                    new CoverLog.Entry(price, 1, CoverLog.OPENS)));
            CutPrices cuts = CutPrices.of(
                    Prices.of(new double[] {price * capacity.add(rest).doubleValue()}),
                    List.of(new CutPrices.Cut(List.of(0, 1), List.of(0), price)));

            assertThat(bound(problem, log)).isBetween(cost * (1 - 1e-9), cost);
            assertThat(bound(problem, cuts)).isBetween(cost * (1 - 1e-9), cost);
        }
    }

    @Test
    void witnessesThatDoNotFitAreRefused() {
        Sample sample = Sample.of(new double[][] {{1, 2}}, 1, 1);
        FacilityLocation problem = sample.build();
        Prices prices = Prices.of(new double[1]);

        assertThatThrownBy(() -> bound(problem, CoverLog.of(List.of(new CoverLog.Entry(1, 2, 0)))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("site at index 2");
        assertThatThrownBy(() -> CoverLog.of(List.of(new CoverLog.Entry(2, 0, 0), new CoverLog.Entry(1, 1, 0))))
                .hasMessageContaining("Entry 2");
        assertThatThrownBy(() -> new CutPrices.Cut(List.of(0), List.of(0), -1)).hasMessageContaining("-1");
        assertThatThrownBy(() ->
                        bound(problem, CutPrices.of(prices, List.of(new CutPrices.Cut(List.of(0, 0), List.of(0), 1)))))
                .hasMessageContaining("repeated");
        assertThatThrownBy(() -> bound(
                        sample.customers(customer -> customer.redundancy(2)).build(), CoverLog.of(List.of())))
                .hasMessageContaining("takes no redundancy");
    }
}
