package dev.headstart.optaplanner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Certificate;
import dev.headstart.binding.Verdict;
import dev.headstart.optaplanner.retail.Chain;
import dev.headstart.optaplanner.retail.ChainBinding;
import org.junit.jupiter.api.Test;
import org.optaplanner.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import org.optaplanner.core.api.solver.SolutionManager;
import org.optaplanner.core.api.solver.SolverFactory;

class CertifierTest {
    private final SolverFactory<Chain> factory = SolverFactory.create(Solvers.fromXml());
    private final Certifier<Chain> certifier = Certifier.of(factory, new ChainBinding());
    private final Chain chain = Chain.random(1);

    @Test
    void measuresTheGivenSolutionAndLeavesItAlone() {
        chain.stores.forEach(store -> chain.assign(store.id, store.id % 4));
        Verdict verdict = certifier.certify(chain);
        assertThat(chain.stores).allMatch(store -> store.warehouse.id == store.id % 4);
        assertThat(chain.score).isNull();
        assertThat(chain.holder.verdict()).isEmpty();
        assertThat(verdict.isSeeded()).isFalse();

        Certificate certificate = verdict.certificate().orElseThrow();
        HardMediumSoftScore score =
                SolutionManager.<Chain, HardMediumSoftScore>create(factory).update(chain);
        assertThat(certificate.cost()).isEqualTo(-score.mediumScore()).isGreaterThan(chain.optimum());
        assertThat(certificate.bound()).isBetween(0.8 * chain.optimum(), (double) chain.optimum());
        assertThat(certificate.guarantee()).isEmpty();
    }

    @Test
    void anInfeasibleSolutionGetsABoundButNoCertificate() {
        chain.stores.forEach(store -> chain.assign(store.id, 3));
        Verdict verdict = certifier.certify(chain);
        assertThat(verdict.certificate()).isEmpty();
        assertThat(verdict.bound().orElseThrow()).isLessThanOrEqualTo(chain.optimum());
        assertThat(verdict.message()).contains("\"W3\"", "capacity");
    }

    @Test
    void anUnsolvedSolutionGetsNoCertificate() {
        Verdict verdict = certifier.certify(chain);
        assertThat(verdict.certificate()).isEmpty();
        assertThat(verdict.message()).contains("\"S0\" at no site");
    }

    @Test
    void aValueOutsideItsRangeGetsNoCertificate() {
        chain.stores.forEach(store -> chain.assign(store.id, store.id % 2));
        chain.stores.get(1).candidates.remove(1);
        assertThat(certifier.certify(chain).certificate()).isEmpty();
    }
}
