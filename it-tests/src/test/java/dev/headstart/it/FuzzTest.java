package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThatCode;

import dev.headstart.benchmark.fuzz.Corpus;
import dev.headstart.benchmark.fuzz.Fuzzer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.LongFunction;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The first seeds of the benchmark {@code fuzz}. */
class FuzzTest {
    private static Fuzzer fuzzer;

    @BeforeAll
    static void readCorpus() throws IOException {
        Path docs = Path.of(System.getProperty("headstart.root"), "docs");
        fuzzer = new Fuzzer(Corpus.problems(docs), Duration.ofMillis(20));
    }

    @Test
    void damagedProblemsAreRefusedClearlyOrSolved() {
        run(500, fuzzer::problem);
    }

    @Test
    void damagedTextFilesAreRefusedClearlyOrRead() throws IOException {
        Map<String, String> texts = Corpus.texts(PublicData.folder());
        run(1_000, seed -> fuzzer.text(seed, texts));
    }

    @Test
    void noForgeryPasses() {
        run(1_000, fuzzer::forgery);
    }

    private static void run(int count, LongFunction<Fuzzer.Trial> trials) {
        for (long seed = 0; seed < count; seed++) {
            Fuzzer.Trial trial = trials.apply(seed);
            assertThatCode(trial.test()::run).as("seed %d", seed).doesNotThrowAnyException();
        }
    }
}
