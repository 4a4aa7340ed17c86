package dev.headstart.replenishment.joint;

import dev.headstart.internal.Threads;
import dev.headstart.internal.Wording;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;

/** The checker of joint replenishment. It hands each kind of evidence to the class that understands it. */
final class JointChecker implements Checker<OrderPlan>, Threads.Borrower {
    private final JointReplenishment problem;
    private final CostLimits limits;
    private Threads threads = Threads.NONE;

    JointChecker(JointReplenishment problem) {
        this.problem = problem;
        limits = new CostLimits(problem);
    }

    @Override
    public void borrow(Threads lent) {
        threads = lent;
    }

    @Override
    public Evaluation evaluate(OrderPlan plan) {
        return new PlanCheck(problem, limits, plan).evaluate();
    }

    /** A shortage if there is one, or else no prices at all, which proves that no cost is negative. */
    @Override
    public Witness firstWitness() {
        return new ShortageCheck(problem).explain().isPresent()
                ? Shortage.ofAnyItem()
                : OrderPrices.of(new double[0][]);
    }

    @Override
    public Proof prove(Witness witness) {
        if (witness instanceof Shortage) {
            return new Proof.Infeasible(new ShortageCheck(problem)
                    .explain()
                    .orElseThrow(() ->
                            new InvalidInputException("The witness claims a shortage, but the checker finds none.")));
        }
        double bound = bound(witness);
        if (bound > limits.dearestPlan()) {
            return new Proof.Infeasible("No plan meets all the demand within the capacity, the order terms and the"
                    + " rejection budgets together: the witness proves a cost above that of any plan."
                    + " Maybe raise the capacity or a budget, or lower a minimum.");
        }
        return new Proof.Bound(limits.roundUp(bound));
    }

    private double bound(Witness witness) {
        if (witness instanceof OrderPrices prices) {
            return new PriceCheck(problem, limits, prices, threads).bound();
        }
        if (witness instanceof PeriodTree tree) {
            return PeriodCheck.bound(problem, limits, tree, threads);
        }
        if (witness instanceof CaseTree tree) {
            return new CaseCheck(problem).bound(tree);
        }
        if (witness instanceof FlowCovers covers) {
            return CoverCheck.bound(problem, covers);
        }
        throw new InvalidInputException("A witness of the kind " + Wording.quote(witness.kind()) + " ("
                + witness.getClass().getName() + ") gives no bound for joint replenishment.");
    }
}
