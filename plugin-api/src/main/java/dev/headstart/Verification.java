package dev.headstart;

import dev.headstart.internal.Wording;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Sense;
import dev.headstart.spi.Promise;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A check of a {@link Claim} from scratch. It runs no algorithm, so it needs only this module. */
public final class Verification {
    /** A bound may be stated this much too strongly, relative: about the loss from printing 13 digits. */
    private static final double BOUND_TOLERANCE = 1e-12;

    private final Sense sense;
    private final List<String> objections = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private @Nullable Evaluation evaluation;
    private @Nullable Proof proof;

    private Verification(Sense sense) {
        this.sense = sense;
    }

    /** Checks every part of the claim against the problem. */
    public static <L extends Plan> Verification of(Problem<L> problem, Claim<L> claim) {
        Verification verification = new Verification(problem.type().sense());
        verification.examine(problem.type().checkerFor(problem), claim);
        verification.checkStatus(claim);
        verification.checkCost(claim);
        verification.checkBound(claim);
        verification.checkGap(claim);
        verification.checkGuarantee(claim);
        return verification;
    }

    private <L extends Plan> void examine(Checker<L> checker, Claim<L> claim) {
        try {
            if (claim.plan != null) {
                evaluation = checker.evaluate(claim.plan);
                objections.addAll(evaluation.violations());
            }
            proof = checker.prove(claim.witness == null ? checker.firstWitness() : claim.witness);
        } catch (InvalidInputException misfit) {
            objections.add(String.valueOf(misfit.getMessage()));
        }
    }

    private void checkStatus(Claim<?> claim) {
        boolean needsPlan = claim.status == Status.OPTIMAL || claim.status == Status.FEASIBLE;
        if (needsPlan != (claim.plan != null)) {
            objections.add(
                    needsPlan
                            ? "The status speaks of a plan, but there is none."
                            : "The status says that there is no plan, but there is one.");
        }
        if (evaluation != null && evaluation.isFeasible() && isContradicted(evaluation.cost())) {
            objections.add("The checker contradicts itself: it accepts the plan, and proves that none is as good.");
        }
        if (claim.status == Status.INFEASIBLE && proof instanceof Proof.Bound) {
            objections.add("The status is infeasible, but the witness does not prove that.");
        }
        if (claim.status == Status.OPTIMAL && gap().orElse(0) > Certificate.OPTIMAL_GAP) {
            objections.add("The status is optimal, but plan and witness leave a gap of "
                    + Wording.exact(gap().getAsDouble()) + ".");
        }
        if (claim.sense != null && claim.sense != sense) {
            objections.add("The sense is wrong: this problem is to be "
                    + (sense == Sense.MINIMISE ? "minimised." : "maximised."));
        }
        if (claim.plan == null && (claim.cost != null || claim.gap != null || claim.promise != null)) {
            objections.add("A cost, gap or guarantee is claimed, but there is no plan.");
        }
    }

    /** Only a faulty checker says both, and then neither can be trusted. */
    private boolean isContradicted(double cost) {
        return proof instanceof Proof.Infeasible
                || (proof instanceof Proof.Bound bound
                        && sense.prefers(cost, bound.value())
                        && !agree(bound.value(), cost, bound.value()));
    }

    private void checkCost(Claim<?> claim) {
        if (evaluation == null) {
            return;
        }
        double cost = evaluation.cost();
        if (claim.cost != null && !agree(claim.cost, cost, cost)) {
            objections.add("The cost is given as " + Wording.exact(claim.cost) + ", but the plan's is "
                    + Wording.exact(cost) + ".");
        }
        for (Map.Entry<String, Double> part : claim.breakdown.entrySet()) {
            double actual = evaluation.breakdown().getOrDefault(part.getKey(), 0.0);
            if (!agree(part.getValue(), actual, Math.max(Math.abs(actual), Math.abs(cost)))) {
                objections.add("The breakdown gives " + Wording.quote(part.getKey()) + " as "
                        + Wording.exact(part.getValue()) + ", but the plan's is " + Wording.exact(actual) + ".");
            }
        }
    }

    private static boolean agree(double claimed, double actual, double scale) {
        return Math.abs(claimed - actual) <= Certificate.COST_TOLERANCE * Math.abs(scale);
    }

    private void checkBound(Claim<?> claim) {
        if (claim.bound == null || !(proof instanceof Proof.Bound proven)) {
            return;
        }
        double excess = sense == Sense.MINIMISE ? claim.bound - proven.value() : proven.value() - claim.bound;
        if (!(excess <= BOUND_TOLERANCE * Math.abs(proven.value()))) {
            objections.add("The bound is given as " + Wording.exact(claim.bound) + ", but the witness proves only "
                    + Wording.exact(proven.value()) + ".");
        }
    }

    /** A gap larger than the proven one is true, so only a smaller one is refused. */
    private void checkGap(Claim<?> claim) {
        if (claim.gap != null && gap().isPresent()) {
            double proven = gap().getAsDouble();
            if (!(claim.gap >= Math.max(0, proven - 2 * Certificate.COST_TOLERANCE))) {
                objections.add("The gap is given as " + Wording.exact(claim.gap) + ", but plan and witness prove only "
                        + Wording.exact(proven) + ".");
            }
        }
    }

    private void checkGuarantee(Claim<?> claim) {
        Promise promise = claim.promise;
        if (promise == null || evaluation == null || bound().isEmpty()) {
            return;
        }
        double cost = evaluation.cost();
        String subject = "The guarantee of factor " + Wording.number(promise.factor());
        if (Guarantee.isRefuted(promise, sense, cost, cost)) {
            objections.add(subject + " is impossible: it says that the plan is better than the optimum.");
        } else if (claim.basis == Guarantee.Basis.CLAIMED) {
            remarks.add(subject + " is only claimed: nothing in this check confirms it.");
        } else if (!Guarantee.holds(promise, sense, cost, bound().getAsDouble())) {
            objections.add(subject + " is marked as checked, but a cost of " + Wording.exact(cost) + " and a bound of "
                    + Wording.exact(bound().getAsDouble()) + " do not confirm it.");
        }
    }

    /** Whether plan and witness support everything that was claimed. */
    public boolean isValid() {
        return objections.isEmpty();
    }

    /** The claims that are not supported, and the rules that the plan breaks. */
    public List<String> objections() {
        return List.copyOf(objections);
    }

    /** What was accepted on trust. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** The plan's cost as computed here. */
    public OptionalDouble cost() {
        return evaluation == null ? OptionalDouble.empty() : OptionalDouble.of(evaluation.cost());
    }

    /** The bound that the witness proves. */
    public OptionalDouble bound() {
        return proof instanceof Proof.Bound proven ? OptionalDouble.of(proven.value()) : OptionalDouble.empty();
    }

    /** The gap between {@link #cost()} and {@link #bound()}. */
    public OptionalDouble gap() {
        return cost().isPresent() && bound().isPresent()
                ? OptionalDouble.of(Certificate.gap(cost().getAsDouble(), bound().getAsDouble()))
                : OptionalDouble.empty();
    }

    /** The cause of infeasibility, if the witness proves one. */
    public Optional<String> infeasibility() {
        return proof instanceof Proof.Infeasible proven ? Optional.of(proven.explanation()) : Optional.empty();
    }
}
