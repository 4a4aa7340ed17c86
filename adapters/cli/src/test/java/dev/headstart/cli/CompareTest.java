package dev.headstart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("headstart.root"), "docs", "examples");

    @ParameterizedTest
    @CsvSource({"fasteners.json, order moves", "cutting-list.json, bin moves", "europe.json, site moves"})
    void racesOnEachFamilyAndSavesASeedThatVerifies(String example, String moves, @TempDir Path folder) {
        Path input = EXAMPLES.resolve(example);
        Path seed = folder.resolve("seed.json");
        Invocation race = Invocation.of(
                "compare", input, "--json", "--time-limit", "800ms", "--search", "structured", "--output", seed);
        assertThat(race.status()).isZero();
        assertThat(race.number("/seeded/cost")).isBetween(race.number("/bound"), race.number("/seed/cost"));
        assertThat(race.json().getString("configuration")).contains(moves);
        assertThat(Invocation.of("verify", input, seed).status()).isZero();
    }

    @Test
    void anUnfinishedPlanShowsNoCost() {
        Invocation race = Invocation.of("compare", EXAMPLES.resolve("cutting-list.json"), "--time-limit", "0s");
        assertThat(race.out())
                .containsPattern("OptaPlanner alone +no feasible plan")
                .contains("Alone, OptaPlanner's last plan breaks", "Maybe raise --time-limit.");
    }

    @Test
    void namesTheTypesThatItCovers() {
        Invocation race = Invocation.of("compare", EXAMPLES.resolve("warehouse-retailer.json"));
        assertThat(race.status()).isEqualTo(2);
        assertThat(race.err()).contains("bin-packing, facility-location, joint-replenishment");
    }
}
