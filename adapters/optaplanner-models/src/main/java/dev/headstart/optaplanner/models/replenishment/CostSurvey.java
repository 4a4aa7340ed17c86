package dev.headstart.optaplanner.models.replenishment;

import dev.headstart.optaplanner.models.internal.CostScale;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the scale of a problem's costs, from the most that each term of the score can come to. */
final class CostSurvey {
    private CostSurvey() {}

    /**
     * The scale for these products, whose own is not read.
     *
     * @throws InvalidInputException if the batches could add up to more than a plan may order
     */
    static CostScale scale(JointReplenishment problem, List<Product> products) {
        List<Double> terms = new ArrayList<>();
        List<PeriodCosts> shared = new ArrayList<>(List.of(problem.orderCost()));
        problem.families().forEach(family -> shared.add(family.orderCost()));
        shared.forEach(costs -> Arrays.stream(costs.toArray(problem.periods())).forEach(terms::add));
        problem.demands().forEach(demand -> terms.add(demand.penalty().orElse(0)));
        double plainPlan = least(problem.orderCost().toArray(problem.periods()));
        double allUnits = 0;
        for (Product product : products) {
            double units = mostUnits(product);
            double holding = Arrays.stream(product.holdingCost).sum();
            // A seed's own top-ups come on top of the model's.
            terms.add(Arrays.stream(product.orderCost).sum()
                    + problem.periods()
                            * units
                            * (holding + product.item.price().orElse(0)));
            plainPlan += least(product.orderCost) + units * (least(product.holdingCost) + product.item.lowestPrice());
            allUnits += units;
        }
        if (allUnits > Quantities.toDouble(Quantities.LIMIT)) {
            throw new InvalidInputException("With an order in every period and its top-ups, the OptaPlanner model"
                    + " could buy " + allUnits + " units, past the limit of 1e12. Maybe count in a larger unit, or use"
                    + " solve.");
        }
        double leastPositive = terms.stream().filter(term -> term > 0).reduce(Double.POSITIVE_INFINITY, Math::min);
        return new CostScale(
                plainPlan > 0 ? plainPlan : leastPositive,
                false,
                term -> terms.stream().mapToDouble(term::applyAsDouble).sum());
    }

    private static double mostUnits(Product product) {
        double singles = IntStream.range(0, product.singles.length)
                .mapToDouble(place -> (double) product.single(place).scaledQuantity())
                .sum();
        double scaled = (double) product.netDemand
                + singles
                + (double) Arrays.stream(product.supply).sum()
                + (double) product.smallestOrder * (product.orderIndexes.length + 1)
                + Batching.topUps(product).asDoubleStream().sum();
        return scaled / Quantities.ONE;
    }

    private static double least(double[] costs) {
        return Arrays.stream(costs).min().orElse(0);
    }
}
