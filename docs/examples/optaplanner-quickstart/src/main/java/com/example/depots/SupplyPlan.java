package com.example.depots;

import dev.headstart.binding.CertificateHolder;
import java.util.List;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;

/** Which depot supplies each shop. */
@PlanningSolution
public class SupplyPlan {
    private final CertificateHolder holder = new CertificateHolder();

    @ProblemFactCollectionProperty
    @ValueRangeProvider(id = "depots")
    private List<Depot> depots;

    @PlanningEntityCollectionProperty
    private List<Shop> shops;

    @PlanningScore
    private HardSoftLongScore score;

    SupplyPlan() {}

    public SupplyPlan(List<Depot> depots, List<Shop> shops) {
        this.depots = depots;
        this.shops = shops;
    }

    public List<Shop> getShops() {
        return shops;
    }

    public HardSoftLongScore getScore() {
        return score;
    }

    public CertificateHolder getHolder() {
        return holder;
    }
}
