package dev.headstart.it.erp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.benchmark.erp.Loop;
import dev.headstart.benchmark.erp.Office;
import dev.headstart.benchmark.erp.TrytonServer;
import dev.headstart.erp.Release;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The benchmark's loop, for a small company. */
class TrytonLoopIT {
    @Test
    void aKilledRunAndEightWeeklyOnesOrderNothingTwice(@TempDir Path folder) throws Exception {
        try (TrytonServer server = LocalTryton.start();
                Office office = new Office(server.newDatabase("loop"))) {
            Loop loop = new Loop(office, 24, 6, folder);
            Loop.Crash crash = loop.crash();
            assertThat(crash.exitStatus()).as("killed by signal 9").isEqualTo(128 + 9);
            assertThat(crash.written()).isBetween(1, crash.due() - 1);

            List<Loop.Week> weeks = new ArrayList<>();
            while (weeks.size() < Loop.WEEKS) {
                weeks.add(loop.week());
            }
            assertThat(weeks).flatMap(week -> week.release().failures()).isEmpty();
            Release first = weeks.get(0).release();
            assertThat(first.count(Release.Status.KEPT)).isEqualTo(crash.written());
            assertThat(first.count(Release.Status.CREATED)).isEqualTo(crash.due() - crash.written());
            assertThat(weeks).allSatisfy(week -> {
                assertThat(week.release().proposal().unplanned()).isEmpty();
                assertThat(List.of(week.unlikePlan(), week.twice(), week.repeated(), week.afterConfirming()))
                        .as("%s", week)
                        .containsOnly(0);
                assertThat(week.caught()).as("the check sees a double").isEqualTo(week.lines());
            });
            assertThat(weeks).anyMatch(week -> !week.release().deleted().isEmpty());
            assertThat(weeks.stream().mapToInt(Loop.Week::lines).sum()).isGreaterThan(24);
            assertThat(loop.leftTheBuyersDraft()).isTrue();
            assertThat(loop.miscounted()).isZero();
        }
    }
}
