package dev.headstart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Sense;
import dev.headstart.problem.Witness;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What is claimed and what is verified, in both senses, for a problem whose checker believes what it is told. */
class LedgerTest {
    private static final Told COSTS = new Told(Sense.MINIMISE);
    private static final Told PROFITS = new Told(Sense.MAXIMISE);
    private static final Shown NO_PLAN = new Shown(new Proof.Infeasible("Nothing fits."));

    /** A plan without a cost does not fit, and one below 0 breaks a rule. */
    private record Priced(double cost) implements Plan {}

    private record Shown(Proof proof) implements Witness {
        @Override
        public String kind() {
            return "shown";
        }
    }

    private record Told(Sense sense) implements Problem<Priced>, ProblemType<Told, Priced>, Checker<Priced> {
        @Override
        public Told type() {
            return this;
        }

        @Override
        public String id() {
            return sense.name();
        }

        @Override
        public Class<Told> problemClass() {
            return Told.class;
        }

        @Override
        public Told checker(Told problem) {
            return this;
        }

        @Override
        public Evaluation evaluate(Priced plan) {
            if (Double.isNaN(plan.cost())) {
                throw new InvalidInputException("It does not fit.");
            }
            Map<String, Double> parts = Map.of("small", 1e-6, "rest", plan.cost() - 1e-6);
            return Evaluation.of(plan.cost(), parts, plan.cost() < 0 ? List.of("It is negative.") : List.of());
        }

        @Override
        public Proof prove(Witness witness) {
            return ((Shown) witness).proof();
        }

        @Override
        public Witness firstWitness() {
            return bound(sense == Sense.MINIMISE ? 1 : 1000);
        }
    }

    private record Teller(String id, Told problemType, Consumer<Run<Priced>> script)
            implements Algorithm<Told, Priced> {
        @Override
        public Role role() {
            return Role.byDefault(Stage.CONSTRUCT, 0);
        }

        @Override
        public void run(Told problem, Run<Priced> run) {
            script.accept(run);
        }
    }

    private static Shown bound(double value) {
        return new Shown(new Proof.Bound(value));
    }

    private static Outcome<Priced> solve(Told problem, Consumer<Run<Priced>> script) {
        Outcome<Priced> outcome =
                Headstart.of(List.of(new Teller("teller", problem, script))).solve(problem);
        assertThat(Verification.of(problem, Claim.of(outcome)).objections()).isEmpty();
        return outcome;
    }

    private static Certificate certify(Told problem, double cost, double bound, Promise... promises) {
        return solve(problem, run -> {
                    run.offer(new Priced(cost));
                    run.offer(bound(bound));
                    List.of(promises).forEach(promise -> run.offer(new Priced(cost), promise));
                })
                .orElseThrow()
                .certificate();
    }

    private static String guarantee(Told problem, double cost, double bound, Promise... promises) {
        Certificate certificate = certify(problem, cost, bound, promises);
        assertThat(certificate.noGuarantee().isPresent())
                .isEqualTo(certificate.guarantee().isEmpty());
        return certificate
                .guarantee()
                .map(given -> given.factor() + " " + given.basis())
                .orElse("none");
    }

    private static Promise factor(double factor) {
        return Promise.factor(factor, "Test");
    }

    private static Claim.Builder<Priced> claim(Status status, double cost, double bound) {
        return Claim.<Priced>builder(status).plan(new Priced(cost)).witness(bound(bound));
    }

    private static String objections(Told problem, Claim.Builder<Priced> claim) {
        Verification verification = Verification.of(problem, claim.build());
        assertThat(verification.isValid()).isEqualTo(verification.objections().isEmpty());
        return String.join(" ", verification.objections());
    }

    @Test
    void theBestPlanAndTheBestBoundAreKeptInEitherSense() {
        for (Told problem : List.of(COSTS, PROFITS)) {
            int sign = problem == COSTS ? 1 : -1;
            Outcome<Priced> outcome = solve(problem, run -> {
                for (int distance : new int[] {30, 20, 40}) {
                    run.offer(new Priced(100 + sign * distance));
                    run.offer(bound(100 - sign * distance));
                }
            });
            Certificate certificate = outcome.orElseThrow().certificate();
            assertThat(List.of(
                            certificate.sense(),
                            certificate.cost(),
                            certificate.bound(),
                            certificate.gap(),
                            certificate.witness(),
                            outcome.status()))
                    .containsExactly(
                            problem.sense(),
                            100.0 + sign * 20,
                            100.0 - sign * 20,
                            40.0 / (100 + sign * 20),
                            bound(100 - sign * 20),
                            Status.FEASIBLE);
        }
        assertThat(List.of(
                        Certificate.gap(0, 0),
                        Certificate.gap(-4, -5),
                        Certificate.gap(0, 1),
                        Certificate.gap(Double.POSITIVE_INFINITY, 1)))
                .containsExactly(0.0, 0.25, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @Test
    void optimalMeansAGapOfAMillionthAtMost() {
        assertThat(certify(COSTS, 1e6, 1e6 - 1).isOptimal()).isTrue();
        assertThat(certify(COSTS, 1e6, 1e6 - 1.001).isOptimal()).isFalse();
        assertThat(objections(COSTS, claim(Status.OPTIMAL, 1e6, 1e6 - 1.001))).contains("leave a gap");
        assertThat(certify(COSTS, 5, Math.nextUp(5.0)).bound()).isEqualTo(5);
    }

    @Test
    void aProofThatThereIsNoPlanStands() {
        Outcome<Priced> outcome = solve(COSTS, run -> {
            run.offer(NO_PLAN);
            run.offer(bound(5));
        });
        assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(Verification.of(COSTS, Claim.of(outcome)).infeasibility()).contains("Nothing fits.");
        assertThat(solve(PROFITS, run -> run.offer(new Priced(Double.NaN))).status())
                .isEqualTo(Status.UNKNOWN);
    }

    @Test
    void aCheckerThatContradictsItselfIsBelievedByNobody() {
        for (Shown witness : List.of(NO_PLAN, bound(5.0001))) {
            assertThatThrownBy(() -> solve(COSTS, run -> {
                        run.offer(new Priced(5));
                        run.offer(witness);
                    }))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("contradicts itself");
            assertThat(objections(COSTS, claim(Status.FEASIBLE, 5, 0).witness(witness)))
                    .contains("contradicts itself");
        }
        assertThat(objections(PROFITS, claim(Status.FEASIBLE, 5, 4.9999))).contains("contradicts itself");
        assertThat(objections(COSTS, claim(Status.OPTIMAL, 5, Math.nextUp(5.0))))
                .isEmpty();
    }

    @Test
    void aGuaranteeIsCheckedJustWhereTheBoundConfirmsIt() {
        assertThat(guarantee(COSTS, 23, 10, factor(2).plus(3))).isEqualTo("2.0 CHECKED");
        assertThat(guarantee(COSTS, Math.nextUp(23.0), 10, factor(2).plus(3))).isEqualTo("2.0 CLAIMED");
        assertThat(guarantee(PROFITS, 8, 20, factor(0.5).shiftedBy(-4))).isEqualTo("0.5 CHECKED");
        assertThat(guarantee(PROFITS, Math.nextDown(8.0), 20, factor(0.5).shiftedBy(-4)))
                .isEqualTo("0.5 CLAIMED");
        assertThat(guarantee(COSTS, 23, 10, factor(2).onlyIfChecked())).isEqualTo("none");
        assertThat(certify(COSTS, 23, 10, Promise.none("First."), Promise.none("Second."))
                        .noGuarantee())
                .contains("First.");
    }

    @Test
    void aFactorIsDisprovedByAnythingMoreThanRounding() {
        assertThat(guarantee(COSTS, 800, 10, factor(1 - 0.9e-9))).endsWith("CLAIMED");
        assertThat(guarantee(COSTS, 800, 10, factor(1 - 1.1e-9))).isEqualTo("none");
        assertThat(guarantee(PROFITS, 800, 900, factor(1 + 0.9e-9))).endsWith("CLAIMED");
        assertThat(guarantee(PROFITS, 800, 900, factor(1 + 1.1e-9))).isEqualTo("none");
        assertThat(guarantee(PROFITS, 0, 900, factor(1 + 0.9e-9).shiftedBy(-800)))
                .endsWith("CLAIMED");
    }

    @Test
    void theStrongestGuaranteeIsStated() {
        assertThat(guarantee(COSTS, 20, 10, factor(1.5), factor(4), factor(3), factor(5), factor(1.2)))
                .isEqualTo("3.0 CHECKED");
        assertThat(guarantee(
                        COSTS,
                        20,
                        10,
                        factor(2).plus(30),
                        factor(3),
                        factor(2.5).plus(20)))
                .isEqualTo("3.0 CHECKED");
        assertThat(guarantee(
                        PROFITS,
                        20,
                        21,
                        factor(0.9).shiftedBy(-200),
                        factor(0.5),
                        factor(0.8).shiftedBy(-50)))
                .isEqualTo("0.5 CHECKED");
    }

    @Test
    void eachFigureOfAClaimIsHeldToItsTolerance() {
        assertThat(objections(
                        PROFITS,
                        claim(Status.FEASIBLE, 800, 900)
                                .bound(900 - 8e-10)
                                .cost(800 + 7e-7)
                                .gap(0.125 - 1.9e-9)
                                .breakdown(Map.of("small", 0.5e-6, "other", 0.0))))
                .isEmpty();
        assertThat(objections(PROFITS, claim(Status.FEASIBLE, 800, 900).bound(900 - 1e-9)))
                .contains("proves only 900");
        assertThat(objections(PROFITS, claim(Status.FEASIBLE, 800, 900).bound(Double.NaN)))
                .contains("proves only 900");
        assertThat(objections(PROFITS, claim(Status.FEASIBLE, 800, 900).cost(800 + 9e-7)))
                .contains("cost is given");
        assertThat(objections(PROFITS, claim(Status.FEASIBLE, 800, 900).gap(0.125 - 2.1e-9)))
                .contains("gap is given");
        assertThat(objections(PROFITS, claim(Status.FEASIBLE, 800, 800).gap(-1e-10)))
                .contains("gap is given");
        assertThat(objections(PROFITS, claim(Status.FEASIBLE, 800, 900).breakdown(Map.of("other", 1e-6))))
                .contains("\"other\"");
        assertThat(objections(
                        COSTS, claim(Status.OPTIMAL, 0, 0).cost(0).bound(0).gap(0)))
                .isEmpty();
    }

    @Test
    void aClaimNeedsAPlanThatFitsAndKeepsTheRules() {
        assertThat(objections(COSTS, claim(Status.FEASIBLE, -1, 0))).isEqualTo("It is negative.");
        assertThat(objections(COSTS, claim(Status.FEASIBLE, Double.NaN, 0))).isEqualTo("It does not fit.");
        assertThat(objections(COSTS, Claim.<Priced>builder(Status.UNKNOWN).cost(1)))
                .contains("no plan");
        assertThat(objections(COSTS, Claim.<Priced>builder(Status.UNKNOWN).gap(1)))
                .contains("no plan");
        assertThat(objections(
                        COSTS, Claim.<Priced>builder(Status.UNKNOWN).guarantee(factor(2), Guarantee.Basis.CLAIMED)))
                .contains("no plan");
        assertThat(objections(
                        COSTS,
                        claim(Status.FEASIBLE, 2, 1).witness(NO_PLAN).guarantee(factor(2), Guarantee.Basis.CHECKED)))
                .contains("contradicts itself");
        assertThat(Verification.of(COSTS, claim(Status.FEASIBLE, 2, 1).build()).infeasibility())
                .isEmpty();
    }

    @Test
    void aSavedClaimKeepsAllThatTheOutcomeSays() {
        Outcome<Priced> outcome = solve(COSTS, run -> {
            run.offer(new Priced(20), factor(2));
            run.offer(bound(10));
        });
        Claim<Priced> claim = Claim.of(outcome);
        assertThat(claim.plan()).contains(new Priced(20));
        assertThat(claim.witness()).contains(bound(10));
        assertThat(List.of(claim.bound, claim.promise.factor(), claim.promise.source(), claim.basis))
                .containsExactly(10.0, 2.0, "Test", Guarantee.Basis.CHECKED);
        assertThat(outcome.orElseThrow().certificate().guarantee().orElseThrow().algorithm())
                .isEqualTo("teller");
        assertThat(solve(COSTS, run -> run.offer(NO_PLAN)).bound()).isEmpty();
    }

    @Test
    void figuresThatAreNotFiniteNeverBecomeACostABoundOrAPromise() {
        for (double value : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
            assertThatThrownBy(() -> Evaluation.of(value, Map.of(), List.of())).hasMessageContaining("must be finite");
            assertThatThrownBy(() -> new Proof.Bound(value)).hasMessageContaining("must be finite");
            assertThatThrownBy(() -> factor(value)).hasMessageContaining("finite terms");
            assertThatThrownBy(() -> factor(2).plus(value)).hasMessageContaining("finite terms");
            assertThatThrownBy(() -> factor(2).shiftedBy(value)).hasMessageContaining("finite terms");
        }
        assertThatThrownBy(() -> factor(0)).hasMessageContaining("positive factor");
    }

    @Test
    void aTieKeepsTheEarlierPlanAndWitness() {
        for (Told problem : List.of(COSTS, PROFITS)) {
            Priced plan = new Priced(100);
            Shown witness = bound(problem == COSTS ? 90 : 110);
            Solution<Priced> solution = solve(problem, run -> {
                        run.offer(plan);
                        run.offer(witness);
                        run.offer(new Priced(100));
                        run.offer(new Shown(witness.proof()));
                    })
                    .orElseThrow();
            assertThat(solution.plan()).isSameAs(plan);
            assertThat(solution.certificate().witness()).isSameAs(witness);
        }
    }

    @Test
    void anAlgorithmTakesOnlyProblemsOfItsType() {
        Teller teller = new Teller("teller", COSTS, run -> {});
        assertThat(List.of(Candidate.takes(teller, COSTS), Candidate.takes(teller, PROFITS)))
                .containsExactly(true, false);
    }
}
