package dev.headstart.it.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.files.ProblemFiles;
import dev.headstart.location.SiteTree;
import dev.headstart.problem.Checker;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Sense;
import dev.headstart.problem.Witness;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Solves, and holds the answer against a known optimum. */
final class Judge {
    static final Headstart HEADSTART = Headstart.load();
    static final ProblemFiles FILES = ProblemFiles.load();
    static final Options DEFAULTS = Options.defaults().threads(1);

    private Judge() {}

    static <L extends Plan> Outcome<L> solve(Problem<L> problem, Options options, double optimum) {
        Outcome<L> outcome = HEADSTART.solve(problem, options);
        Supplier<String> where = () -> options.algorithm().orElse("default run") + " on " + FILES.toJson(problem);
        assertThat(outcome.failures()).as(where).isEmpty();
        Certificate certificate = outcome.orElseThrow().certificate();
        double sign = certificate.sense() == Sense.MINIMISE ? 1 : -1;
        assertThat(sign * bound(problem, certificate.witness())).as(where).isLessThanOrEqualTo(sign * optimum + 1e-11);
        assertThat(sign * certificate.cost()).as(where).isGreaterThanOrEqualTo(sign * optimum - 1e-11);
        certificate
                .guarantee()
                .ifPresent(guarantee -> assertThat(sign * (certificate.cost() - guarantee.shift()))
                        .as(where)
                        .isLessThanOrEqualTo(sign * guarantee.factor() * (optimum - guarantee.shift()) + 1e-9));
        return outcome;
    }

    static Certificate solve(Problem<?> problem, String algorithm, double optimum) {
        return solve(problem, DEFAULTS.algorithm(algorithm), optimum)
                .orElseThrow()
                .certificate();
    }

    static double bound(Problem<?> problem, Witness witness) {
        return ((Proof.Bound) checker(problem).prove(witness)).value();
    }

    static <L extends Plan> Checker<L> checker(Problem<L> problem) {
        return problem.type().checkerFor(problem);
    }

    /** Writes problem and solution, reads both back, and verifies. */
    static <L extends Plan> void survivesFiles(Problem<L> problem, Outcome<L> outcome) {
        String json = FILES.toJson(problem);
        Problem<?> copy = FILES.fromJson(json);
        assertThat(FILES.toJson(copy)).isEqualTo(json);
        assertThat(FILES.verifyJson(copy, FILES.toJson(problem, outcome)).objections())
                .isEmpty();
    }

    /** A tree that asks about random sites, with the same witness at every leaf. */
    static SiteTree randomTree(SplittableRandom random, int sites, Witness leaf) {
        int first = random.nextInt(sites);
        int second = (first + 1) % sites;
        int[] nodes = sites == 1 ? new int[] {0, -1, -1} : new int[] {first, second, -1, -1, second, -1, -1};
        return tree(nodes, leaf);
    }

    /** A tree from the sites of its splits, with -1 for a leaf. */
    static SiteTree tree(int[] nodes, Witness leaf) {
        return SiteTree.of(Arrays.stream(nodes)
                .<SiteTree.Node>mapToObj(site -> site < 0 ? new SiteTree.Leaf(leaf) : new SiteTree.Split(site))
                .toList());
    }

    static void refuses(String json, String... parts) {
        assertThatThrownBy(() -> FILES.fromJson(json.replace('\'', '"')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(parts);
    }
}
