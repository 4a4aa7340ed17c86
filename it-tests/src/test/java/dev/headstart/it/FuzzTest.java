package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.headstart.benchmark.fuzz.Corpus;
import dev.headstart.benchmark.fuzz.Target;
import dev.headstart.benchmark.fuzz.Trial;
import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.TextFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The first seeds of the benchmark {@code fuzz}. */
class FuzzTest {
    private static final Map<String, Integer> TRIALS =
            Map.of("json", 300, "json-lines", 200, "text-formats", 300, "forged", 800);

    @TempDir
    static Path scratch;

    static List<Target> targets() throws IOException {
        return Target.all(
                Path.of(System.getProperty("headstart.root")), PublicData::folder, scratch, Duration.ofMillis(15));
    }

    @ParameterizedTest
    @MethodSource("targets")
    void damageIsRefusedClearlyOrDoesNoHarm(Target target) throws IOException {
        Set<Boolean> taken = new HashSet<>();
        for (long seed = 0; seed < TRIALS.getOrDefault(target.name(), 130); seed++) {
            Trial trial = target.trials().of(seed);
            assertThatCode(() -> taken.add(trial.test().run()))
                    .as("seed %d", seed)
                    .doesNotThrowAnyException();
        }
        assertThat(taken).as("some input is taken and some refused").hasSize(2);
    }

    @Test
    void everyTextFormatIsFuzzed() throws IOException {
        assertThat(Corpus.texts(PublicData.folder()).keySet())
                .map(format -> format.split(":")[0])
                .containsAll(ProblemFiles.load().formats().stream()
                        .map(TextFormat::name)
                        .filter(name -> !name.equals("tables"))
                        .toList());
    }
}
