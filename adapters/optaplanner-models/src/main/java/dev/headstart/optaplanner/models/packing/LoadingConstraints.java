package dev.headstart.optaplanner.models.packing;

import static org.optaplanner.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_HARD;
import static org.optaplanner.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_MEDIUM;
import static org.optaplanner.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_SOFT;

import dev.headstart.optaplanner.models.internal.RunningTotal;
import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.ConstraintProvider;
import org.optaplanner.core.api.score.stream.bi.BiConstraintStream;

/**
 * The costs and rules of a {@link Loading}. The supply of bins needs none: there are no more values than bins.
 *
 * <p>Most moves leave the cost as it is, so a reward for full bins on the lowest level shows the search the way.
 */
public final class LoadingConstraints implements ConstraintProvider {
    /** For OptaPlanner. */
    public LoadingConstraints() {}

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        BiConstraintStream<Bin, long[]> loads = factory.forEach(Piece.class)
                .groupBy(Piece::getBin, new RunningTotal<>(Load::new, Load::add, Load::sizes));
        return new Constraint[] {
            loads.penalizeLong(ONE_HARD, (bin, load) -> bin.hold().overload(load))
                    .asConstraint("capacity"),
            loads.penalizeLong(ONE_MEDIUM, (bin, load) -> bin.cost()).asConstraint("bins"),
            loads.rewardLong(ONE_SOFT, (bin, load) -> bin.hold().squaredFill(load))
                    .asConstraint("full bins")
        };
    }

    private static final class Load {
        private long[] total = {};

        Runnable add(Piece piece) {
            long[] size = piece.scaledSize();
            if (total.length == 0) {
                total = new long[size.length];
            }
            Cargo.add(total, size, 1);
            return () -> Cargo.add(total, size, -1);
        }

        long[] sizes() {
            return total.clone();
        }
    }
}
