package dev.headstart.impl.location.facility.coarse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Solution;
import dev.headstart.Status;
import dev.headstart.location.Position;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Prices;
import dev.headstart.location.facility.Site;
import dev.headstart.problem.Proof;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CoarseToFineTest {
    private static final Headstart HEADSTART = Headstart.load();
    private static final Options ALONE = Options.defaults().algorithm("fl-coarse-to-fine");

    private static Solution<Assignment> solve(FacilityLocation problem, Options options) {
        Outcome<Assignment> outcome = HEADSTART.solve(problem, options);
        assertThat(outcome.failures()).isEmpty();
        return outcome.orElseThrow();
    }

    /** The same costs as a matrix, which no index can skip a pair of. */
    private static FacilityLocation asMatrix(FacilityLocation problem) {
        FacilityLocation.Builder builder = FacilityLocation.builder().sourcing(problem.sourcing());
        problem.sites().forEach(site -> builder.site(site.handlingCost(0)));
        problem.customers().forEach(builder::customer);
        problem.maxOpen().ifPresent(builder::maxOpen);
        double[][] rows = new double[problem.customerCount()][problem.siteCount()];
        Arrays.setAll(
                rows,
                customer -> IntStream.range(0, problem.siteCount())
                        .mapToDouble(site -> problem.serviceCost(customer, site))
                        .toArray());
        return builder.serviceCosts(rows).build();
    }

    @ParameterizedTest
    @EnumSource
    void certifiesAGapThatHoldsForAllPairs(LargeNetworks kind) {
        FacilityLocation problem = kind.builder().build();

        Certificate certificate = solve(problem, ALONE.stopAtGap(0.01)).certificate();

        assertThat(certificate.gap()).isLessThanOrEqualTo(0.01);
        assertThat(certificate.witness()).isInstanceOf(Prices.class);
        Proof overAllPairs = FacilityLocation.TYPE.checker(asMatrix(problem)).prove(certificate.witness());
        assertThat(((Proof.Bound) overAllPairs).value()).isGreaterThanOrEqualTo(certificate.bound() * (1 - 1e-12));
    }

    @ParameterizedTest
    @EnumSource(names = {"ACROSS_THE_DATE_LINE", "SINGLE_SOURCE"})
    void givesTheSamePlanAndBoundOnAnyNumberOfThreads(LargeNetworks kind) {
        FacilityLocation problem = kind.builder().build();

        Solution<Assignment> one = solve(problem, ALONE.stopAtGap(0.02).threads(1));
        Solution<Assignment> three = solve(problem, ALONE.stopAtGap(0.02).threads(3));

        assertThat(three.plan()).isEqualTo(one.plan());
        assertThat(three.certificate().bound()).isEqualTo(one.certificate().bound());
    }

    @ParameterizedTest
    @EnumSource
    void hasAPlanEvenIfStoppedAtOnce(LargeNetworks kind) {
        Solution<Assignment> solution =
                solve(kind.builder().build(), Options.defaults().cancelWhen(() -> true));

        assertThat(solution.plan().openSites()).isNotEmpty();
    }

    /** The 36,000 or so units need the larger sites, and two of the sixteen are tied to the last customers. */
    @ParameterizedTest
    @EnumSource(names = {"SINGLE_SOURCE", "SPLIT"})
    void theFirstPlanUnderCapacitiesLeavesRoomWithinMaxOpen(LargeNetworks kind) {
        FacilityLocation.Builder builder = kind.builder().maxOpen(16);
        for (int index = 0; index < 2; index++) {
            Position corner = Position.xy(-500, -500);
            builder.site(Site.named("own" + index).at(corner).openingCost(1e6).capacity(10));
            builder.customer(Customer.named("tied" + index).at(corner).fixedSite("own" + index));
        }

        Solution<Assignment> solution =
                solve(builder.build(), Options.defaults().algorithm("fl-cells"));

        assertThat(solution.plan().openSites()).hasSizeLessThanOrEqualTo(16);
    }

    @Test
    void keepsTheFactorWhereFewPairsMatter() {
        Solution<Assignment> solution =
                solve(LargeNetworks.PLAIN.builder().build(), Options.defaults().stopAtGap(0.01));

        assertThat(solution.certificate().guarantee().orElseThrow().factor()).isEqualTo(1.61);
    }

    @Test
    void leavesTheProofThatNoPlanExistsToTheOtherSteps() {
        FacilityLocation problem = LargeNetworks.RANGE.builder().maxOpen(2).build();

        assertThat(HEADSTART.solve(problem).status()).isEqualTo(Status.INFEASIBLE);
    }
}
