package dev.headstart.impl.location.facility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.PriceTree;
import dev.headstart.location.facility.Prices;
import dev.headstart.location.facility.Shortage;
import dev.headstart.problem.Checker;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A forger climbs towards the highest bound that the checker will accept, and must never pass the optimum. */
class ForgedWitnessTest {
    private final SplittableRandom random = new SplittableRandom(3);

    @Test
    void noWitnessProvesMoreThanIsTrue() {
        int reached = 0;
        for (int seed = 0; seed < 250; seed++) {
            FacilityLocation problem = TinyNetworks.withAnyRules(3_000_000 + seed);
            double optimum = BruteForce.optimum(problem);
            if (optimum == Double.POSITIVE_INFINITY || optimum == 0) {
                continue;
            }
            Checker<Assignment> checker = FacilityLocation.TYPE.checker(problem);
            double highest = climb(problem, checker, optimum);
            assertThat(highest).as("seed %d", seed).isLessThanOrEqualTo(optimum * (1 + 1e-14));
            reached += highest > 0.98 * optimum ? 1 : 0;
            for (int subset = 0; subset < 1 << problem.customerCount(); subset++) {
                int[] customers = BitSet.valueOf(new long[] {subset}).stream().toArray();
                assertThat(proven(checker, Shortage.of(customers)))
                        .as("seed %d", seed)
                        .isZero();
            }
        }
        assertThat(reached).as("forgeries that came close").isGreaterThan(50);
    }

    private double climb(FacilityLocation problem, Checker<Assignment> checker, double optimum) {
        Prices start = Prices.of(new double[problem.customerCount()]);
        List<PriceTree.Node> steps = new ArrayList<>();
        growAtRandom(problem, start, 3, steps);
        double highest = 0;
        for (int attempt = 0; attempt < 400; attempt++) {
            List<PriceTree.Node> trial = new ArrayList<>(steps);
            int customer = random.nextInt(problem.customerCount() + 1);
            double change = optimum * random.nextGaussian() * Math.pow(10, random.nextDouble(-2, 0));
            boolean everywhere = random.nextBoolean();
            trial.replaceAll(step -> step instanceof PriceTree.Leaf leaf && (everywhere || random.nextBoolean())
                    ? new PriceTree.Leaf(changed(leaf.prices(), customer, change))
                    : step);
            double bound = proven(checker, PriceTree.of(start, trial));
            if (bound >= highest) {
                highest = bound;
                steps = trial;
            }
        }
        return highest;
    }

    private void growAtRandom(FacilityLocation problem, Prices prices, int depth, List<PriceTree.Node> steps) {
        if (random.nextInt(depth + 1) == 0) {
            steps.add(new PriceTree.Leaf(prices));
            return;
        }
        int site = random.nextInt(problem.siteCount());
        steps.add(
                random.nextBoolean()
                        ? new PriceTree.SiteSplit(site)
                        : new PriceTree.PairSplit(random.nextInt(problem.customerCount()), site));
        growAtRandom(problem, prices, depth - 1, steps);
        growAtRandom(problem, prices, depth - 1, steps);
    }

    private static Prices changed(Prices prices, int changedCustomer, double change) {
        double[] values = new double[prices.customerCount()];
        for (int customer = 0; customer < values.length; customer++) {
            values[customer] = prices.price(customer) + (customer == changedCustomer ? change : 0);
        }
        return Prices.of(values, Math.max(0, prices.openPrice() + (changedCustomer == values.length ? change : 0)));
    }

    private static double proven(Checker<Assignment> checker, Witness witness) {
        try {
            return checker.prove(witness) instanceof Proof.Bound bound ? bound.value() : Double.POSITIVE_INFINITY;
        } catch (InvalidInputException rejected) {
            return 0;
        }
    }
}
