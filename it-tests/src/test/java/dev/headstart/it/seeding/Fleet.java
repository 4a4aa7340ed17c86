package dev.headstart.it.seeding;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.score.buildin.bendable.BendableScore;
import java.util.ArrayList;
import java.util.List;

/** A model of both planners with a list variable, a shadow variable, and a bendable score in cents. */
@PlanningSolution
@org.optaplanner.core.api.domain.solution.PlanningSolution
public class Fleet {
    static final int PAYLOAD = 10;
    static final int CENTS_A_VAN = 1234;

    @PlanningEntity
    @org.optaplanner.core.api.domain.entity.PlanningEntity
    public static class Van {
        @PlanningListVariable(valueRangeProviderRefs = "crates")
        @org.optaplanner.core.api.domain.variable.PlanningListVariable(valueRangeProviderRefs = "crates")
        List<Crate> load = new ArrayList<>();
    }

    @PlanningEntity
    @org.optaplanner.core.api.domain.entity.PlanningEntity
    public static class Crate {
        int weight;

        @InverseRelationShadowVariable(sourceVariableName = "load")
        @org.optaplanner.core.api.domain.variable.InverseRelationShadowVariable(sourceVariableName = "load")
        Van van;
    }

    @PlanningEntityCollectionProperty
    @org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty
    List<Van> vans = new ArrayList<>();

    @PlanningEntityCollectionProperty
    @org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty
    @ValueRangeProvider(id = "crates")
    @org.optaplanner.core.api.domain.valuerange.ValueRangeProvider(id = "crates")
    List<Crate> crates = new ArrayList<>();

    @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = 2)
    BendableScore timefoldScore;

    @org.optaplanner.core.api.domain.solution.PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = 2)
    org.optaplanner.core.api.score.buildin.bendable.BendableScore optaPlannerScore;

    /** As many vans as crates, either empty or with one crate each. */
    static Fleet of(boolean isLoaded, int... weights) {
        Fleet fleet = new Fleet();
        for (int weight : weights) {
            Van van = new Van();
            Crate crate = new Crate();
            crate.weight = weight;
            if (isLoaded) {
                van.load.add(crate);
                crate.van = van;
            }
            fleet.vans.add(van);
            fleet.crates.add(crate);
        }
        return fleet;
    }

    int overload() {
        return vans.stream()
                .mapToInt(
                        van -> van.load.stream().mapToInt(crate -> crate.weight).sum())
                .map(load -> Math.max(0, load - PAYLOAD))
                .sum();
    }

    /** Counted through the shadow variable. */
    int cents() {
        return CENTS_A_VAN
                * (int) crates.stream()
                        .filter(crate -> crate.van != null)
                        .map(crate -> crate.van)
                        .distinct()
                        .count();
    }
}
