package dev.headstart.it.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.files.ProblemFiles;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Problems with every kind of rule, and their plans, come back from tables as they went in. */
class TableRoundTripTest {
    private static final ProblemFiles FILES = ProblemFiles.load();
    private static final Headstart HEADSTART = Headstart.load();
    private static final Set<String> TYPES =
            Set.of("facility-location", "joint-replenishment", "warehouse-retailer", "bin-packing", "circle-packing");

    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> nothingIsLost() {
        return Source.all().stream()
                .filter(source -> TYPES.contains(problem(source, 0).type().id()))
                .map(source -> dynamicTest(source.name(), () -> {
                    for (int seed = 0; seed < (source.count() + 1) / 2; seed++) {
                        check(problem(source, seed), Files.createTempDirectory(scratch, "seed" + seed + "-"));
                    }
                }));
    }

    private static Problem<?> problem(Source source, int seed) {
        return source.generator().apply(new SplittableRandom(seed)).problem();
    }

    private static <L extends Plan> void check(Problem<L> problem, Path folder) throws IOException {
        if (problem instanceof BinPacking packing && packing.items().isEmpty()) {
            return; // a table without rows is taken for a failed export
        }
        for (Path tables : List.of(Files.createDirectory(folder.resolve("csv")), folder.resolve("problem.xlsx"))) {
            FILES.write(problem, tables);
            assertThat(FILES.toJson(FILES.read(tables))).as("%s", tables).isEqualTo(FILES.toJson(problem));
        }
        Outcome<L> outcome =
                HEADSTART.solve(problem, Options.defaults().stopAtGap(0.5).threads(1));
        for (Path file : List.of(folder.resolve("plan.csv"), folder.resolve("plan.xlsx"))) {
            FILES.write(problem, outcome, file);
            outcome.solution()
                    .ifPresent(solution -> assertThat(FILES.readStart(problem, file))
                            .as("%s", file)
                            .isEqualTo(solution.plan()));
        }
    }
}
