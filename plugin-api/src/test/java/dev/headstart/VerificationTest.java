package dev.headstart;

import static dev.headstart.Scripted.NETWORK;
import static dev.headstart.Scripted.allFrom;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Prices;
import dev.headstart.problem.Sense;
import dev.headstart.spi.Promise;
import java.util.Map;
import org.junit.jupiter.api.Test;

class VerificationTest {
    private static Claim.Builder<Assignment> honest(Status status) {
        return Claim.<Assignment>builder(status)
                .plan(allFrom("B"))
                .witness(Prices.of(new double[] {8, 8}))
                .cost(19)
                .bound(16)
                .gap(3.0 / 19);
    }

    private static void assertRefused(Claim.Builder<Assignment> claim, String words) {
        assertThat(Verification.of(NETWORK, claim.build()).objections())
                .anyMatch(objection -> objection.contains(words));
    }

    @Test
    void acceptsWhatIsTrueEvenIfModest() {
        assertThat(Verification.of(NETWORK, honest(Status.FEASIBLE).build()).isValid())
                .isTrue();
        assertThat(Verification.of(
                                NETWORK,
                                honest(Status.FEASIBLE)
                                        .cost(19 + 1e-9)
                                        .bound(10)
                                        .gap(0.5)
                                        .build())
                        .isValid())
                .isTrue();
    }

    @Test
    void refusesEachClaimThatIsNotSupported() {
        assertRefused(honest(Status.FEASIBLE).cost(18.9999), "cost is given");
        assertRefused(honest(Status.FEASIBLE).cost(Double.NaN), "cost is given");
        assertRefused(honest(Status.FEASIBLE).bound(16.000001), "proves only 16");
        assertRefused(honest(Status.FEASIBLE).gap(0.15), "gap is given");
        assertRefused(honest(Status.FEASIBLE).sense(Sense.MAXIMISE), "sense");
        assertRefused(honest(Status.FEASIBLE).breakdown(Map.of("opening", 9.0, "service", 10.0)), "\"opening\"");
        assertRefused(honest(Status.OPTIMAL), "status is optimal");
        assertRefused(honest(Status.UNKNOWN), "no plan");
        assertRefused(Claim.builder(Status.INFEASIBLE), "does not prove");
        assertRefused(Claim.builder(Status.OPTIMAL), "there is none");
        assertRefused(
                Claim.<Assignment>builder(Status.FEASIBLE).plan(allFrom("A")).bound(16), "proves only 12");
    }

    @Test
    void aCheckedGuaranteeMustFollowFromTheBoundAndAClaimedOneIsPointedOut() {
        Promise promise = Promise.factor(1.1, "");
        assertRefused(honest(Status.FEASIBLE).guarantee(promise, Guarantee.Basis.CHECKED), "do not confirm");
        assertRefused(
                honest(Status.FEASIBLE).guarantee(Promise.factor(0.9, ""), Guarantee.Basis.CLAIMED), "impossible");
        Verification claimed = Verification.of(
                NETWORK,
                honest(Status.FEASIBLE)
                        .guarantee(promise, Guarantee.Basis.CLAIMED)
                        .build());
        assertThat(claimed.isValid()).isTrue();
        assertThat(claimed.remarks()).singleElement().asString().contains("only claimed");
    }
}
