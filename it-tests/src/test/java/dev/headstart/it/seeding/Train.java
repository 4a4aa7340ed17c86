package dev.headstart.it.seeding;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.AnchorShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariableGraphType;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A model of both planners with a chained variable: wagons behind engines, which pull ten tons each. */
@PlanningSolution
@org.optaplanner.core.api.domain.solution.PlanningSolution
@SuppressWarnings("removal") // Timefold 1.x still has chains.
public class Train {
    public interface Vehicle {}

    public static class Engine implements Vehicle {}

    @PlanningEntity
    @org.optaplanner.core.api.domain.entity.PlanningEntity
    public static class Wagon implements Vehicle {
        int weight;

        @PlanningVariable(
                valueRangeProviderRefs = {"engines", "wagons"},
                graphType = PlanningVariableGraphType.CHAINED)
        @org.optaplanner.core.api.domain.variable.PlanningVariable(
                valueRangeProviderRefs = {"engines", "wagons"},
                graphType = org.optaplanner.core.api.domain.variable.PlanningVariableGraphType.CHAINED)
        Vehicle ahead;

        @AnchorShadowVariable(sourceVariableName = "ahead")
        @org.optaplanner.core.api.domain.variable.AnchorShadowVariable(sourceVariableName = "ahead")
        Engine engine;
    }

    @ProblemFactCollectionProperty
    @org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty
    @ValueRangeProvider(id = "engines")
    @org.optaplanner.core.api.domain.valuerange.ValueRangeProvider(id = "engines")
    List<Engine> engines = new ArrayList<>();

    @PlanningEntityCollectionProperty
    @org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty
    @ValueRangeProvider(id = "wagons")
    @org.optaplanner.core.api.domain.valuerange.ValueRangeProvider(id = "wagons")
    List<Wagon> wagons = new ArrayList<>();

    @PlanningScore
    HardSoftLongScore timefoldScore;

    @org.optaplanner.core.api.domain.solution.PlanningScore
    org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore optaPlannerScore;

    /** As many engines as wagons. These are either loose, or all behind the first engine. */
    static Train of(boolean isCoupled, int... weights) {
        Train train = new Train();
        for (int weight : weights) {
            train.engines.add(new Engine());
            Wagon wagon = new Wagon();
            wagon.weight = weight;
            if (isCoupled) {
                wagon.engine = train.engines.get(0);
                wagon.ahead = train.wagons.isEmpty() ? wagon.engine : train.wagons.get(train.wagons.size() - 1);
            }
            train.wagons.add(wagon);
        }
        return train;
    }

    /** Counted through the shadow variable. */
    Map<Engine, Integer> loads() {
        return wagons.stream()
                .filter(wagon -> wagon.engine != null)
                .collect(Collectors.toMap(wagon -> wagon.engine, wagon -> wagon.weight, Integer::sum));
    }

    int overload() {
        return loads().values().stream()
                .mapToInt(load -> Math.max(0, load - 10))
                .sum();
    }
}
