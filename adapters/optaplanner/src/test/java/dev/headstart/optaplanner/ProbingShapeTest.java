package dev.headstart.optaplanner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningListVariable;
import org.optaplanner.core.api.domain.variable.PlanningVariable;
import org.optaplanner.core.api.score.buildin.simple.SimpleScore;
import org.optaplanner.core.api.score.calculator.EasyScoreCalculator;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

/** Models that probing cannot read still reach their own construction. */
class ProbingShapeTest {
    private final List<Verdict> verdicts = new ArrayList<>();

    @PlanningEntity
    public static class Lesson {
        @PlanningVariable(valueRangeProviderRefs = "names")
        String room;

        @PlanningVariable(valueRangeProviderRefs = "names")
        String teacher;
    }

    @PlanningEntity
    public static class Route {
        @PlanningListVariable(valueRangeProviderRefs = "names")
        List<String> stops = new ArrayList<>();
    }

    @PlanningSolution
    public static class Day {
        @ProblemFactCollectionProperty
        @ValueRangeProvider(id = "names")
        List<String> names = List.of("a", "b", "c");

        @PlanningEntityCollectionProperty
        List<Object> entities;

        @PlanningScore
        SimpleScore score;
    }

    public static class Indifferent implements EasyScoreCalculator<Day, SimpleScore> {
        @Override
        public SimpleScore calculateScore(Day day) {
            return SimpleScore.ZERO;
        }
    }

    @Test
    void twoVariables() {
        Lesson solved = (Lesson) solve(new Lesson());

        assertThat(verdicts.get(0).message()).contains("one planning variable", "Lesson.room", "Lesson.teacher");
        assertThat(solved.teacher).isNotNull();
    }

    @Test
    void aListVariable() {
        Route solved = (Route) solve(new Route());

        assertThat(verdicts.get(0).message()).contains("Route.stops is a list variable");
        assertThat(solved.stops).hasSize(3);
    }

    private Object solve(Object entity) {
        Day day = new Day();
        day.entities = List.of(entity);
        SolverConfig config = new SolverConfig()
                .withSolutionClass(Day.class)
                .withEntityClasses(entity.getClass())
                .withEasyScoreCalculatorClass(Indifferent.class)
                .withTerminationConfig(new TerminationConfig().withBestScoreLimit("0"));
        Seeding<Day> seeding = Seeding.<Day>byProbing().listener((solution, verdict) -> verdicts.add(verdict));
        return SolverFactory.<Day>create(HeadstartPhase.addTo(config, seeding))
                .buildSolver()
                .solve(day)
                .entities
                .get(0);
    }
}
