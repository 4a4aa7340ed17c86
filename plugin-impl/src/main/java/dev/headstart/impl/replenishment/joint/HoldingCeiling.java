package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.spi.Context;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Tames holding costs that stand for a ban. An {@link Article} charges holding to the end of the horizon and refunds
 * it, and next to 1e30 nothing else survives that. A cost at which the least quantity outweighs a known plan bans just
 * as well.
 */
final class HoldingCeiling {
    /** Charges this far above an order's cost leave that too few digits. */
    private static final double STEEP = 1e9;

    private static final double MARGIN = 8;
    private static final double GUESS = 1e5;

    private HoldingCeiling() {}

    /** Whether rounding in the charges and refunds could decide which orders are placed. */
    static boolean isSteep(Article[] articles, double usualOrderCost) {
        double charges = 0;
        for (Article article : articles) {
            long demand = article.firmBefore[article.firmBefore.length - 1];
            charges += (article.toEnd[0] + article.prices[0]) * Math.max(1, Article.UNIT * demand);
        }
        return charges > STEEP * usualOrderCost;
    }

    /** A holding cost that no good plan pays; infinite if there is no quick plan to measure by. */
    static double of(Market market, Context context) {
        double least = Article.UNIT * leastQuantity(market);
        double known = cost(LotForLot.draft(market, context::shouldStop));
        if (known > STEEP * market.usualOrderCost) {
            // Lot-for-lot may itself run into a ban. A guess at the ceiling is good enough to plan around that.
            Market guess = new Market(market.problem, GUESS * market.usualOrderCost / least);
            known = Math.min(
                    known,
                    new Schedule(new ItemPlanner(guess), context)
                            .realise(guess.withAllFamilies(affordable(guess)), new Charges(guess))
                            .map(HoldingCeiling::cost)
                            .orElse(known));
        }
        return MARGIN * Math.max(known, market.usualOrderCost) / least;
    }

    private static boolean[] affordable(Market market) {
        boolean[] periods = market.usable.clone();
        for (int index = 0; index < periods.length; index++) {
            periods[index] &= !market.isBanned(index);
        }
        return periods;
    }

    private static double cost(Draft draft) {
        JointReplenishment problem = draft.market.problem;
        return draft.isFeasible()
                ? problem.type().checkerFor(problem).evaluate(draft.toPlan()).cost()
                : Article.NEVER;
    }

    /** The greatest common divisor of what is needed, of the orders' terms and of the capacities. */
    private static long leastQuantity(Market market) {
        LongStream needs = Arrays.stream(market.articles).flatMapToLong(article -> Arrays.stream(article.before));
        LongStream terms = Arrays.stream(market.articles)
                .flatMapToLong(article -> Arrays.stream(article.thresholds))
                .filter(threshold -> threshold > 1);
        LongStream singles = market.problem.demands().stream().mapToLong(demand -> demand.scaledQuantity());
        LongStream capacities = market.capacitated ? Arrays.stream(market.capacities) : LongStream.empty();
        return LongStream.concat(LongStream.concat(needs, terms), LongStream.concat(singles, capacities))
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE)
                .longValue();
    }
}
