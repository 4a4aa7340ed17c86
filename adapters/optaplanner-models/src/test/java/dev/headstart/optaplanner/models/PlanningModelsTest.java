package dev.headstart.optaplanner.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.optaplanner.models.packing.Loading;
import dev.headstart.optaplanner.models.packing.LoadingModel;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Item;
import dev.headstart.packing.bins.Packing;
import dev.headstart.problem.ProblemType;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class PlanningModelsTest {
    private static final BinPacking BARS = BinPacking.builder()
            .bin(BinType.named("bar").capacity(10))
            .item(Item.named("long").size(4))
            .build();

    private final ClassLoader usual = Thread.currentThread().getContextClassLoader();

    public static class Rival implements PlanningModel<BinPacking, Packing, Loading> {
        @Override
        public ProblemType<BinPacking, Packing> problemType() {
            return BinPacking.TYPE;
        }

        @Override
        public Formulation<Packing, Loading> formulate(BinPacking problem) {
            return new LoadingModel().formulate(problem);
        }
    }

    @AfterEach
    void restoreTheLoader() {
        Thread.currentThread().setContextClassLoader(usual);
    }

    @Test
    void aModelThatOnlyTheApplicationSeesIsFound(@TempDir Path folder) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(PlanningModel.class.getName()), Rival.class.getName());
        try (URLClassLoader application =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(application);
            assertThatThrownBy(() -> PlanningModels.of(BARS)).hasMessageContainingAll("Two", "Rival", "LoadingModel");
        }
    }

    @Test
    void theReadyModelsAreFoundFromAThreadThatSeesNone() {
        Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
        assertThat(PlanningModels.of(BARS)).isInstanceOf(LoadingModel.class);
    }
}
