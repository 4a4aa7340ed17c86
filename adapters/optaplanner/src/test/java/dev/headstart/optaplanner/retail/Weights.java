package dev.headstart.optaplanner.retail;

import org.optaplanner.core.api.domain.constraintweight.ConstraintConfiguration;
import org.optaplanner.core.api.domain.constraintweight.ConstraintWeight;
import org.optaplanner.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;

@ConstraintConfiguration
public class Weights {
    @ConstraintWeight("capacity")
    public HardMediumSoftScore capacity = HardMediumSoftScore.ofHard(1);

    @ConstraintWeight("rent")
    public HardMediumSoftScore rent = HardMediumSoftScore.ofMedium(2);

    @ConstraintWeight("distance")
    public HardMediumSoftScore distance = HardMediumSoftScore.ofMedium(5);
}
