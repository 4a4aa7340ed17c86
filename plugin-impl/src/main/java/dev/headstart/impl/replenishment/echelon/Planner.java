package dev.headstart.impl.replenishment.echelon;

import dev.headstart.problem.Plan;
import dev.headstart.replenishment.echelon.DemandPrices;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One solve's view of a problem: its arrays, the way between orders and plans, and the steps that both types take.
 *
 * @param <L> the plans
 */
public abstract class Planner<L extends Plan> {
    private static final long PROOF_WORK = 400_000_000L;
    private static final int SMALL = 1000;

    private final Chain chain;
    private @Nullable Relaxation relaxation;
    private boolean provesAlone;

    protected Planner(Chain chain) {
        this.chain = chain;
    }

    /** The problem's arrays. */
    public final Chain chain() {
        return chain;
    }

    /** The plan with these shipments. */
    protected abstract L plan(List<OrderSet.Lot> lots);

    /** The warehouse orders of a feasible plan. */
    protected abstract boolean[] ordersOf(L plan);

    /** Orders that suffice, found quickly. */
    protected abstract boolean[] firstOrders(Run<L> run);

    /** Good prices to start from, if the type has a way to find any. */
    protected abstract double @Nullable [] firstPrices(Run<L> run);

    /** The best plan that uses no other warehouse orders than these, which must suffice. */
    public final L plan(boolean[] orders) {
        OrderSet set = new OrderSet(chain);
        set.reset(orders);
        return plan(set.lots());
    }

    /** Flat prices as a witness. */
    public final DemandPrices witness(double[] prices) {
        return PricedOrders.witness(chain, prices);
    }

    /** The solve's one relaxation. */
    public final Relaxation relaxation(Run<L> run) {
        if (relaxation == null) {
            relaxation = new Relaxation(chain, firstOrders(run), firstPrices(run), run);
        }
        return relaxation;
    }

    /** Offers these orders if they beat the best plan. */
    final void offer(OrderSet orders, Run<L> run) {
        if (orders.cost() < run.bestCost() * (1 - 1e-12)) {
            run.offer(plan(orders.lots()));
        }
    }

    /**
     * Offers a rounding of the relaxation with the prices. The factor is passed on only if they confirm it, since the
     * fractional orders are not exactly optimal.
     */
    public final void offerRounding(boolean[] orders, Promise promise, Run<L> run) {
        OrderSet rounded = new OrderSet(chain);
        rounded.reset(chain.repair(orders));
        boolean confirmed = promise.obstacle().isPresent()
                || rounded.cost() <= promise.factor() * relaxation(run).bound();
        run.offer(
                plan(rounded.lots()),
                confirmed
                        ? promise
                        : Promise.none("The prices were not yet good enough to confirm the rounding's factor."));
        run.offer(relaxation(run).witness());
        if (run.shouldStop()) {
            offerRelaxed(run);
        }
    }

    private void offerRelaxed(Run<L> run) {
        OrderSet orders = new OrderSet(chain);
        orders.reset(relaxation(run).bestOrders());
        offer(orders, run);
    }

    /** A turn of raising the bound. The plans met on the way wait for the search, so that the roundings get a turn. */
    public final void bound(Run<L> run) {
        Relaxation prices = relaxation(run);
        if (run.turn() > 0 && !prices.isSettled()) {
            prices.resume(run);
        }
        if (!run.shouldStop() || prices.bound() > run.bound()) {
            run.offer(prices.witness());
        }
        if (run.best().isEmpty() || run.shouldStop() || run.turn() > 0) {
            offerRelaxed(run);
        }
        if (!prices.isSettled()) {
            run.again();
        }
    }

    /** A turn of local search, from the best plan or now and then from a dive. */
    public final void search(Run<L> run) {
        if (isAlone(run)) {
            run.offer(relaxation(run).witness());
        }
        offerRelaxed(run);
        boolean dives = run.turn() % 4 == 1;
        boolean[] start = dives
                ? Dive.orders(chain, relaxation(run), run)
                : ordersOf(run.best().orElseThrow());
        new OrderSearch<>(this, run).improve(start);
        run.again();
    }

    /** Whether no other algorithm has offered a plan and the prices. */
    private boolean isAlone(Run<L> run) {
        return run.best().isEmpty() || run.bound() < relaxation(run).bound() * (1 - 1e-9);
    }

    /** A turn of branch and bound. Unless time or a gap was given, it is short, and only for small problems. */
    public final void prove(Run<L> run) {
        provesAlone |= isAlone(run);
        if (provesAlone) {
            bound(run);
        }
        boolean thorough = provesAlone || run.isOpenEnded();
        if (!relaxation(run).isSettled()) {
            run.again();
        } else if (thorough || (long) chain.retailers * chain.periods <= SMALL) {
            run.shared(OrderBranching.class, () -> new OrderBranching(chain, relaxation(run), run))
                    .takeTurn(this, thorough ? PROOF_WORK : PROOF_WORK / 10, run);
        }
    }
}
