package dev.headstart.benchmark.probing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Options;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the phase without a binding in both real planners, under each way to score. */
class ProbedModelsTest {
    @ParameterizedTest
    @EnumSource(Setup.class)
    void theSeedBeatsTheConstructionAndItsBoundIsOnlyAnEstimate(Setup setup) {
        List<Verdict> verdicts = new ArrayList<>();
        Seeding<Object> seeding = Seeding.byProbing()
                .options(Options.defaults().threads(1).stopAtGap(0.1).timeLimit(Duration.ofMinutes(1)))
                .listener((solution, verdict) -> verdicts.add(verdict));

        long[] seeded = Setup.penalties(setup.solver(seeding, () -> {}).apply(setup.problem(12, 60)));
        long[] alone = Setup.penalties(setup.solver(null, () -> {}).apply(setup.problem(12, 60)));

        Verdict verdict = verdicts.get(0);
        assertThat(verdict.message())
                .contains(setup.isNetwork() ? "assignment costs and one capacity" : "3 capacities");
        assertThat(verdict.isSeeded()).isTrue();
        assertThat(seeded[0]).isZero();
        assertThat(seeded[1]).isLessThan(alone[1]);
        assertThat(verdict.estimate().orElseThrow()).isBetween(0.9 * (double) seeded[1], (double) seeded[1]);
        assertThat(verdict.certificate()).isEmpty();
        assertThat(verdict.bound()).isEmpty();
        assertThat(verdict.gap()).isEmpty();
    }
}
