package dev.headstart.optaplanner.models.packing;

import dev.headstart.binding.CertificateHolder;
import dev.headstart.packing.bins.BinPacking;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;

/** The planning solution. The hard score is the overload, the medium one the cost, and the soft one breaks ties. */
@PlanningSolution
public final class Loading {
    private final CertificateHolder holder = new CertificateHolder();
    private BinPacking problem;
    private double scoreUnitsPerCost;

    @ProblemFactCollectionProperty
    @ValueRangeProvider(id = "bins")
    private List<Bin> bins;

    @PlanningEntityCollectionProperty
    private List<Piece> pieces;

    @PlanningScore
    private @Nullable HardMediumSoftLongScore score;

    @SuppressWarnings({"NullAway.Init", "unused"}) // For OptaPlanner's cloner, which sets every field.
    private Loading() {}

    Loading(BinPacking problem, double scoreUnitsPerCost, List<Bin> bins, List<Piece> pieces) {
        this.problem = problem;
        this.scoreUnitsPerCost = scoreUnitsPerCost;
        this.bins = bins;
        this.pieces = pieces;
    }

    /** The problem that it states. */
    public BinPacking problem() {
        return problem;
    }

    /** The power of ten by which costs were multiplied to make the medium score. */
    public double scoreUnitsPerCost() {
        return scoreUnitsPerCost;
    }

    /** Where the Headstart phase leaves its verdict. */
    public CertificateHolder holder() {
        return holder;
    }

    /** The planning values. */
    public List<Bin> getBins() {
        return bins;
    }

    /** The planning entities, the largest first. */
    public List<Piece> getPieces() {
        return pieces;
    }

    /** The score, once it has been calculated. */
    public @Nullable HardMediumSoftLongScore getScore() {
        return score;
    }
}
