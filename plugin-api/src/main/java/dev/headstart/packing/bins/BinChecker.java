package dev.headstart.packing.bins;

import dev.headstart.internal.Wording;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;

/** The checker of bin packing. Most witnesses give a worth to each piece and each bin, and end in a {@link Cover}. */
final class BinChecker implements Checker<Packing> {
    /** The steps that the searches for the best patterns may take, for all bin types together. */
    private static final long PRICING_WORK = 150_000_000;

    /** The cells that the tables of the best patterns may fill. Each set of prices has an equal share. */
    private static final double TABLE_WORK = 2e9;

    private static final long COVER_WORK = 60_000_000;
    private static final long ENUMERATION_WORK = 30_000_000;

    private final BinPacking problem;
    private final ShortageCheck shortages;

    BinChecker(BinPacking problem) {
        this.problem = problem;
        shortages = new ShortageCheck(problem);
    }

    @Override
    public Evaluation evaluate(Packing plan) {
        return PlanCheck.evaluate(problem, plan);
    }

    /** A shortage that is plain to see, or else the total of the scarcest dimension. */
    @Override
    public Witness firstWitness() {
        Shortage suspect = shortages.suspect();
        if (shortages.explain(suspect).isPresent()) {
            return suspect;
        }
        double[] prices = new double[problem.dimensions()];
        int scarcest = 0;
        double highest = 0;
        for (int dimension = 0; prices.length > 1 && dimension < prices.length; dimension++) {
            double bound = bound(dimension, size -> size);
            if (bound > highest) {
                highest = bound;
                scarcest = dimension;
            }
        }
        prices[scarcest] = 1;
        return ResourcePrices.of(prices);
    }

    @Override
    public Proof prove(Witness witness) {
        if (witness instanceof Shortage shortage) {
            return new Proof.Infeasible(shortages
                    .explain(shortage)
                    .orElseThrow(() -> new InvalidInputException(
                            "The witness names a shortage, but the bins that can take those items hold enough.")));
        }
        if (witness instanceof ItemPrices itemPrices) {
            return proveByPrices(List.of(itemPrices));
        }
        if (witness instanceof PriceSets priceSets) {
            return proveByPrices(priceSets.sets());
        }
        if (witness instanceof ResourcePrices resourcePrices) {
            return proof(bound(resourcePrices.prices()), item -> true);
        }
        if (witness instanceof SizeThreshold threshold) {
            LongUnaryOperator rounding = rounding(threshold);
            return proof(
                    bound(threshold.dimension(), rounding),
                    item -> rounding.applyAsLong(problem.scaledSize(item, threshold.dimension())) > 0);
        }
        if (witness instanceof Enumeration) {
            return proof(EnumerationCheck.leastCost(problem, ENUMERATION_WORK), item -> true);
        }
        throw new InvalidInputException("A witness of the kind " + Wording.quote(witness.kind()) + " ("
                + witness.getClass().getName() + ") gives no bound for bin packing.");
    }

    private Proof proof(double bound, IntPredicate isInvolved) {
        if (Double.isFinite(bound)) {
            return new Proof.Bound(bound);
        }
        return new Proof.Infeasible(
                shortages.explainConflict(IntStream.range(0, problem.items().size())
                        .filter(isInvolved)
                        .mapToObj(problem.items()::get)
                        .filter(item -> item.count() > 0)
                        .toList()));
    }

    private Proof proveByPrices(List<ItemPrices> sets) {
        List<Valuation> valuations = new ArrayList<>();
        BitSet priced = new BitSet();
        long work = PRICING_WORK / Measures.stepsPerFit(problem.dimensions());
        double bound = 0;
        for (ItemPrices set : sets) {
            int[] prices = set.prices();
            requireCount(prices.length, problem.items().size(), "item");
            if (work <= 0) {
                continue; // leaving a set out only weakens the bound
            }
            IntStream.range(0, prices.length).filter(item -> prices[item] > 0).forEach(priced::set);
            Valuation valuation = new Valuation(problem, prices, work, TABLE_WORK / sets.size());
            valuations.add(valuation);
            work = valuation.workLeft;
            bound = Math.max(bound, valuation.bound(problem));
        }
        double together = sets.size() > 1 ? JointCover.leastCost(problem, valuations, COVER_WORK) : 0;
        return proof(Math.max(bound, together), priced::get);
    }

    private double bound(double[] prices) {
        requireCount(prices.length, problem.dimensions(), "dimension");
        List<BigDecimal> exact =
                Arrays.stream(prices).mapToObj(BigDecimal::valueOf).toList();
        int decimals = exact.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        BigInteger[] whole = exact.stream()
                .map(price -> price.setScale(decimals).unscaledValue())
                .toArray(BigInteger[]::new);
        BigInteger needed = BigInteger.ZERO;
        for (int dimension = 0; dimension < whole.length; dimension++) {
            if (whole[dimension].signum() > 0) {
                needed = needed.add(whole[dimension].multiply(total(dimension, size -> size)));
            }
        }
        return cover(
                needed,
                capacity -> IntStream.range(0, whole.length)
                        .mapToObj(dimension -> whole[dimension].multiply(BigInteger.valueOf(capacity[dimension])))
                        .reduce(BigInteger.ZERO, BigInteger::add));
    }

    /** Up to the largest capacity this never falls, and gives a sum of sizes at least what it gives their parts. */
    private LongUnaryOperator rounding(SizeThreshold witness) {
        if (witness.dimension() >= problem.dimensions()) {
            throw new InvalidInputException("The threshold is for dimension " + (witness.dimension() + 1L)
                    + ", but the problem has " + Wording.count(problem.dimensions(), "dimension") + ".");
        }
        long largest = problem.bins().stream()
                .filter(bin -> problem.supply(bin) > 0)
                .mapToLong(bin -> bin.scaledCapacity()[witness.dimension()])
                .max()
                .orElse(0);
        long threshold = Math.min(witness.scaledThreshold(), (largest + 1) / 2);
        return size -> size < threshold ? 0 : size > largest - threshold ? largest : size;
    }

    private double bound(int dimension, LongUnaryOperator rounding) {
        return cover(
                total(dimension, rounding), capacity -> BigInteger.valueOf(rounding.applyAsLong(capacity[dimension])));
    }

    private BigInteger total(int dimension, LongUnaryOperator rounding) {
        BigInteger total = BigInteger.ZERO;
        for (Item item : problem.items()) {
            total = total.add(Measures.times(rounding.applyAsLong(item.scaledSize()[dimension]), item.count()));
        }
        return total;
    }

    private double cover(BigInteger needed, Function<long[], BigInteger> worth) {
        return Cover.leastCost(
                problem,
                needed,
                problem.bins().stream().map(BinType::scaledCapacity).map(worth).toArray(BigInteger[]::new));
    }

    private static void requireCount(int prices, int expected, String noun) {
        if (prices != expected) {
            throw new InvalidInputException("The witness has " + Wording.count(prices, "price")
                    + ", but the problem has " + Wording.count(expected, noun) + ".");
        }
    }
}
