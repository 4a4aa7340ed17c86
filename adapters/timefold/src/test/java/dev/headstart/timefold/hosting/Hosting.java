package dev.headstart.timefold.hosting;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftbigdecimal.HardSoftBigDecimalScore;
import dev.headstart.binding.CertificateHolder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A user's model with a decimal score, and a weight that is set at run time. */
@PlanningSolution
public class Hosting {
    public final CertificateHolder holder = new CertificateHolder();
    public ConstraintWeightOverrides<HardSoftBigDecimalScore> weights;

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    public List<Server> servers = new ArrayList<>();

    @PlanningEntityCollectionProperty
    public List<Service> services = new ArrayList<>();

    @PlanningScore
    public HardSoftBigDecimalScore score;

    /** The six services need 30 cores, and fit exactly into the three cheapest servers, at 10.1 + 10.2 + 10.3. */
    public static Hosting rentedFor(int months) {
        Hosting hosting = new Hosting();
        hosting.weights = ConstraintWeightOverrides.of(
                Map.of("rent", HardSoftBigDecimalScore.ofSoft(BigDecimal.valueOf(months))));
        for (int cores : new int[] {3, 4, 5, 5, 6, 7}) {
            Server server = new Server();
            server.cores = 10;
            server.memory = 16;
            server.rent = BigDecimal.valueOf(101 + hosting.servers.size(), 1);
            hosting.servers.add(server);
            Service service = new Service();
            service.cores = cores;
            service.memory = 12 - cores;
            hosting.services.add(service);
        }
        return hosting;
    }

    public BigDecimal rentWeight() {
        return weights.getConstraintWeight("rent").softScore();
    }
}
