package dev.headstart.optaplanner.models.location;

import dev.headstart.binding.CertificateHolder;
import dev.headstart.location.facility.FacilityLocation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.constraintweight.ConstraintConfigurationProvider;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;

/** The planning solution. The hard score is in millionths of a unit of demand, and the soft score is the cost. */
@PlanningSolution
public final class Network {
    private final CertificateHolder holder = new CertificateHolder();
    private FacilityLocation problem;
    private double scoreUnitsPerCost;

    @ConstraintConfigurationProvider
    @SuppressWarnings("unused") // OptaPlanner reads it.
    private Rules rules;

    @ProblemFactCollectionProperty
    private List<Depot> depots;

    @PlanningEntityCollectionProperty
    private List<Parcel> parcels;

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    @SuppressWarnings({"NullAway.Init", "unused"}) // For OptaPlanner's cloner, which sets every field.
    private Network() {}

    Network(FacilityLocation problem, double scoreUnitsPerCost, List<Depot> depots, List<Parcel> parcels) {
        this.problem = problem;
        this.scoreUnitsPerCost = scoreUnitsPerCost;
        this.depots = depots;
        this.parcels = parcels;
        rules = new Rules(problem);
    }

    /** The problem that it states. */
    public FacilityLocation problem() {
        return problem;
    }

    /** The power of ten by which costs were multiplied to make the soft score. */
    public double scoreUnitsPerCost() {
        return scoreUnitsPerCost;
    }

    /** Where the Headstart phase leaves its verdict. */
    public CertificateHolder holder() {
        return holder;
    }

    /** The planning values. */
    public List<Depot> getDepots() {
        return depots;
    }

    /** The planning entities. */
    public List<Parcel> getParcels() {
        return parcels;
    }

    /** The score, once it has been calculated. */
    public @Nullable HardSoftLongScore getScore() {
        return score;
    }
}
