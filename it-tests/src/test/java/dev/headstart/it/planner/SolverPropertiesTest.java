package dev.headstart.it.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.beans.Introspector;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' XML names these classes and properties as text, so no compiler would miss one. None may ever be removed. */
class SolverPropertiesTest {
    private static final List<String> OF_THE_PHASE =
            List.of("bindingClass", "stopSolverAtGap", "timeLimit", "gap", "seed", "threads", "algorithm");

    @ParameterizedTest
    @ValueSource(strings = {"dev.headstart.optaplanner.HeadstartPhase", "dev.headstart.timefold.HeadstartPhase"})
    void aPhaseHasItsProperties(String name) throws ReflectiveOperationException {
        assertThat(properties(name)).containsExactlyInAnyOrderElementsOf(OF_THE_PHASE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dev.headstart.optaplanner.HeadstartMoves", "dev.headstart.timefold.HeadstartMoves"})
    void theMovesHaveTheirProperty(String name) throws ReflectiveOperationException {
        assertThat(properties(name)).containsExactly("bindingClass");
    }

    @Test
    void theManualListsThePropertiesOfThePhase() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("headstart.root"), "docs/optaplanner.md"));
        String table = page.substring(page.indexOf("| property |")).split("\\R\\R", 2)[0];
        assertThat(Pattern.compile("(?m)^\\| `(\\w+)`").matcher(table).results().map(row -> row.group(1)))
                .containsExactlyInAnyOrderElementsOf(OF_THE_PHASE);
    }

    /** The setters that the class declares itself, which are those that the compatibility check sees. */
    private static List<String> properties(String name) throws ReflectiveOperationException {
        Class<?> type = Class.forName(name).getConstructor().newInstance().getClass();
        return Arrays.stream(type.getMethods())
                .filter(method -> method.getDeclaringClass() == type)
                .filter(method -> List.of(method.getParameterTypes()).equals(List.of(String.class)))
                .map(Method::getName)
                .filter(method -> method.startsWith("set"))
                .map(setter -> Introspector.decapitalize(setter.substring("set".length())))
                .toList();
    }
}
