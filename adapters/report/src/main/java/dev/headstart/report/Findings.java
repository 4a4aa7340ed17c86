package dev.headstart.report;

import dev.headstart.Certificate;
import dev.headstart.Claim;
import dev.headstart.Outcome;
import dev.headstart.Status;
import dev.headstart.Verification;
import dev.headstart.files.Audit;
import dev.headstart.files.spi.Result;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Sense;
import dev.headstart.problem.Witness;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is known about one problem, whether from a solve or from a check. Every figure is the checker's.
 *
 * @param best the feasible plan to show
 * @param proven the bound; empty if the problem is infeasible or the solution is rejected
 * @param reason why there is no plan
 * @param source the solve, if there was one
 * @param audit the check of a saved solution, if there was one
 * @param rivals the runs that are compared
 */
record Findings<L extends Plan>(
        Problem<L> problem,
        Optional<Priced<L>> best,
        OptionalDouble proven,
        Optional<Witness> witness,
        String reason,
        Optional<Result<L>> source,
        Optional<Audit> audit,
        List<Rival> rivals) {

    /** A plan with the checker's verdict, and who made it if not Headstart alone. */
    record Priced<L>(L plan, Evaluation evaluation, String maker) {}

    /** One side of a comparison. */
    record Rival(String name, Evaluation evaluation, Duration elapsed, List<History.Step> steps) {}

    static <L extends Plan> Findings<L> of(Result<L> result) {
        Outcome<L> outcome = result.outcome();
        Optional<Priced<L>> best = outcome.solution()
                .map(solution -> new Priced<>(
                        solution.plan(),
                        Evaluation.of(solution.certificate().cost(), solution.breakdown(), List.of()),
                        ""));
        return new Findings<>(
                result.problem(),
                best,
                outcome.bound(),
                Optional.of(outcome.witness()),
                outcome.message().orElse(""),
                Optional.of(result),
                Optional.empty(),
                List.of());
    }

    static <L extends Plan> Findings<L> of(Problem<L> problem, Audit audit) {
        Optional<Claim<L>> claim = audit.claim(problem).filter(read -> audit.isValid());
        Optional<Verification> checked = audit.verification().filter(found -> audit.isValid());
        return new Findings<>(
                problem,
                claim.flatMap(Claim::plan).map(plan -> new Priced<>(plan, evaluate(problem, plan), "")),
                checked.map(Verification::bound).orElse(OptionalDouble.empty()),
                claim.flatMap(Claim::witness),
                checked.flatMap(Verification::infeasibility)
                        .orElse("The solution holds no plan, and does not prove that none exists."),
                Optional.empty(),
                Optional.of(audit),
                List.of());
    }

    private static <L extends Plan> Evaluation evaluate(Problem<L> problem, L plan) {
        return problem.type().checkerFor(problem).evaluate(plan);
    }

    /** The same with one more run, whose plan is shown if it is the best so far. */
    Findings<L> with(String name, L plan, Duration elapsed, History history) {
        Evaluation evaluation = evaluate(problem, plan);
        boolean wins = evaluation.isFeasible()
                && proven.isPresent()
                && (best.isEmpty() || sense().prefers(evaluation.cost(), cost()));
        List<Rival> all = Report.appended(rivals, new Rival(name, evaluation, elapsed, history.steps()));
        Optional<Priced<L>> shown = wins ? Optional.of(new Priced<>(plan, evaluation, name)) : best;
        return new Findings<>(problem, shown, proven, witness, reason, source, audit, all);
    }

    Sense sense() {
        return problem.type().sense();
    }

    boolean minimises() {
        return sense() == Sense.MINIMISE;
    }

    /** "Cost" or "Profit". */
    String objective() {
        return minimises() ? "Cost" : "Profit";
    }

    boolean isRejected() {
        return audit.filter(check -> !check.isValid()).isPresent();
    }

    /** The cost of the best plan, or NaN. */
    double cost() {
        return best.map(shown -> shown.evaluation().cost()).orElse(Double.NaN);
    }

    /** The bound, or NaN. A cost is rounded, so an exact bound can lie a last digit beyond it. */
    double bound() {
        double bound = proven.orElse(Double.NaN);
        return sense().prefers(cost(), bound) ? cost() : bound;
    }

    double gap() {
        return Certificate.gap(cost(), bound());
    }

    Status status() {
        if (best.isPresent()) {
            return gap() <= Certificate.OPTIMAL_GAP ? Status.OPTIMAL : Status.FEASIBLE;
        }
        return proven.isPresent() || isRejected() ? Status.UNKNOWN : Status.INFEASIBLE;
    }

    Optional<Outcome<L>> outcome() {
        return source.map(Result::outcome);
    }

    Optional<Evaluation> today() {
        return outcome().flatMap(Outcome::start);
    }
}
