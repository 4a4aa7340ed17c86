package dev.headstart.timefold.hosting;

import ai.timefold.solver.core.api.score.buildin.hardsoftbigdecimal.HardSoftBigDecimalScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.math.BigDecimal;

public class HostingConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Server.class)
                    .filter(server -> server.overload() > 0)
                    .penalizeBigDecimal(
                            HardSoftBigDecimalScore.ONE_HARD, server -> BigDecimal.valueOf(server.overload()))
                    .asConstraint("capacity"),
            factory.forEach(Server.class)
                    .filter(server -> !server.services.isEmpty())
                    .penalizeBigDecimal(HardSoftBigDecimalScore.ONE_SOFT, server -> server.rent)
                    .asConstraint("rent")
        };
    }
}
