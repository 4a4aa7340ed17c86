package dev.headstart.it.echelon;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Certificate;
import dev.headstart.Guarantee;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.files.ProblemFiles;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Proof;
import java.util.function.Supplier;

/** Solves, and holds the answer against a known optimum. */
final class Judge {
    static final Headstart HEADSTART = Headstart.load();
    static final ProblemFiles FILES = ProblemFiles.load();
    static final Options DEFAULTS = Options.defaults().threads(1);

    private Judge() {}

    static <L extends Plan> Certificate solve(Problem<L> problem, String algorithm, double optimum) {
        return solve(problem, DEFAULTS.algorithm(algorithm), optimum)
                .orElseThrow()
                .certificate();
    }

    static <L extends Plan> Outcome<L> solve(Problem<L> problem, Options options, double optimum) {
        Outcome<L> outcome = HEADSTART.solve(problem, options);
        Supplier<String> where = () -> options.algorithm().orElse("default run") + " on " + FILES.toJson(problem);
        assertThat(outcome.failures()).as(where).isEmpty();
        assertThat(outcome.solution()).as(where).isPresent();
        Certificate certificate = outcome.orElseThrow().certificate();
        double proven = ((Proof.Bound) problem.type().checkerFor(problem).prove(certificate.witness())).value();
        assertThat(proven).as(where).isLessThanOrEqualTo(optimum * (1 + 1e-13));
        assertThat(certificate.cost()).as(where).isGreaterThanOrEqualTo(optimum * (1 - 1e-13));
        certificate
                .guarantee()
                .ifPresent(guarantee -> assertThat(certificate.cost())
                        .as(where)
                        .isLessThanOrEqualTo(guarantee.factor() * optimum + guarantee.additive() + 1e-9));
        return outcome;
    }

    /** The same, for an algorithm that must state this factor. */
    static <L extends Plan> Certificate solve(Problem<L> problem, String algorithm, double factor, double optimum) {
        Certificate certificate = solve(problem, algorithm, optimum);
        assertThat(certificate.guarantee().map(Guarantee::factor))
                .as(() -> algorithm + ": " + certificate.noGuarantee() + " on " + FILES.toJson(problem))
                .contains(factor);
        return certificate;
    }

    /** Writes problem and solution, reads both back, and verifies. */
    static <L extends Plan> void survivesFiles(Problem<L> problem, Outcome<L> outcome) {
        String json = FILES.toJson(problem);
        Problem<?> copy = FILES.fromJson(json);
        assertThat(FILES.toJson(copy)).isEqualTo(json);
        assertThat(FILES.verifyJson(copy, FILES.toJson(problem, outcome)).objections())
                .isEmpty();
    }
}
