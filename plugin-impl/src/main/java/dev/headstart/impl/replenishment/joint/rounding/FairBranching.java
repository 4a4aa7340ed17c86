package dev.headstart.impl.replenishment.joint.rounding;

import dev.headstart.impl.catalogue.ListedAlgorithm;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Splits the case with the least LP value again and again, and rounds it as {@link FairRounding} does. The plain LP can
 * be any number of times too low when demands may be rejected; the splits make it pay for whole orders.
 *
 * <p>Costs at most 2.855 times the least bound of any case, plus what rounding that case rounds up, if no order cost
 * changes over time. One LP for each case, up to 500 cases. It stands in for the guessing of Suriyanarayana,
 * Sivashankar, Gollapudi and Shmoys (2023).
 */
public final class FairBranching extends ListedAlgorithm<JointReplenishment, OrderPlan> {
    private static final long WORK = 1_500_000_000L;

    /** For the service loader. */
    public FairBranching() {
        super(
                JointReplenishment.TYPE,
                "fair-jrp-branching",
                Role.byDefault(Stage.PROVE, 50),
                "Branching before fair-jrp-rounding: the same factor, with a stronger bound and as a rule a smaller additive term.");
    }

    @Override
    public Applicability applicability(JointReplenishment problem) {
        return new FairRounding().applicability(problem);
    }

    @Override
    public Promise promise(JointReplenishment problem, Context context) {
        return new FairRounding().promise(problem, context);
    }

    @Override
    public void run(JointReplenishment problem, Run<OrderPlan> run) {
        boolean thorough = Requests.isAlone(run) || run.isOpenEnded();
        if (run.turn() > 0 || Requests.isWorthSolving(problem, run)) {
            Requests requests = Requests.of(problem, run);
            run.shared(CaseSearch.class, () -> new CaseSearch(requests)).takeTurn(thorough ? WORK : WORK / 10, run);
            if (run.best().isEmpty()) {
                Service.offerQuick(requests, run);
            }
        }
    }
}
