package dev.headstart.optaplanner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.binding.ScoreLevel;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.optaplanner.retail.Chain;
import dev.headstart.optaplanner.retail.ChainBinding;
import dev.headstart.optaplanner.retail.Store;
import dev.headstart.optaplanner.retail.Warehouse;
import dev.headstart.problem.InvalidInputException;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** Most of these bindings agree with the score on the plan that they lead to, and would still give a false bound. */
class WrongBindingTest {
    private final Chain chain = Chain.random(1);

    private void assertRefused(ChainBinding binding, String... words) {
        assertThatThrownBy(() -> Solvers.phaseOnly(binding).solve(chain))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
        assertThat(chain.holder.verdict()).isEmpty();
    }

    @Test
    void aForgottenWeight() {
        Solvers.phaseOnly(new ChainBinding()).solve(chain); // Its certificate must not outlive the failure.
        assertRefused(
                new ChainBinding() {
                    @Override
                    public double openingCost(Chain solution, Warehouse warehouse) {
                        return warehouse.rent;
                    }
                },
                "disagree",
                "with their weights and rounding");
    }

    @Test
    void anOverstatedOpeningCost() {
        assertRefused(
                new ChainBinding() {
                    @Override
                    public double openingCost(Chain solution, Warehouse warehouse) {
                        return warehouse.id == 2 ? 1e6 : super.openingCost(solution, warehouse);
                    }
                },
                "to site \"W2\", which opens that site");
    }

    @Test
    void anyOneOverstatedPair() {
        for (int pair = 0; pair < 28; pair++) {
            int storeId = pair / 4;
            int warehouseId = pair % 4;
            chain.warehouses.forEach(warehouse -> warehouse.capacity = 100);
            assertRefused(
                    new ChainBinding() {
                        @Override
                        public double serviceCost(Chain solution, Store store, Warehouse warehouse) {
                            boolean lies = store.id == storeId && warehouse.id == warehouseId;
                            return super.serviceCost(solution, store, warehouse) + (lies ? 5000 : 0);
                        }
                    },
                    "moving customer \"S" + storeId + "\"",
                    "to site \"W" + warehouseId + "\"");
        }
    }

    @Test
    void anOverstatedPairAtASiteThatIsFull() {
        chain.stores.forEach(store -> store.demand = 4);
        chain.warehouses.forEach(warehouse -> warehouse.capacity = warehouse.id == 0 ? 4 : 8);
        assertRefused(
                new ChainBinding() {
                    @Override
                    public double serviceCost(Chain solution, Store store, Warehouse warehouse) {
                        boolean lies = store.id == 3 && warehouse.id == 1;
                        return super.serviceCost(solution, store, warehouse) + (lies ? 5000 : 0);
                    }
                },
                "disagree",
                "moving customer \"S3\"",
                "to site \"W1\"");
    }

    @Test
    void aRuleCannotPassAsCheckedBesideOneThatTheBindingLeavesOut() {
        Solvers.phaseOnly(new ChainBinding() {
                    @Override
                    public OptionalDouble capacity(Chain solution, Warehouse warehouse) {
                        return OptionalDouble.empty();
                    }

                    @Override
                    public SiteStatus status(Chain solution, Warehouse warehouse) {
                        return warehouse.id == 0 ? SiteStatus.FREE : SiteStatus.CLOSED;
                    }
                })
                .solve(chain);
        assertThat(chain.holder.verdict().orElseThrow().isFullyChecked()).isFalse();
        assertThat(chain.holder.verdict().orElseThrow().message()).contains("rules could not be checked");
    }

    @Test
    void anInventedForbiddenPair() {
        chain.warehouses.forEach(warehouse -> warehouse.capacity = 100);
        assertRefused(
                new ChainBinding() {
                    @Override
                    public double serviceCost(Chain solution, Store store, Warehouse warehouse) {
                        boolean lies = store.id == 3 && warehouse.id == 1;
                        return lies ? FORBIDDEN : super.serviceCost(solution, store, warehouse);
                    }
                },
                "a rule that the score does not have",
                "\"S3\"",
                "forbidden pair");
    }

    @Test
    void anUnderstatedCapacity() {
        assertRefused(
                new ChainBinding() {
                    @Override
                    public OptionalDouble capacity(Chain solution, Warehouse warehouse) {
                        return OptionalDouble.of(9);
                    }
                },
                "exceeds that site's capacity");
    }

    @Test
    void anInventedClosure() {
        assertRefused(
                new ChainBinding() {
                    @Override
                    public SiteStatus status(Chain solution, Warehouse warehouse) {
                        return warehouse.id == 0 ? SiteStatus.CLOSED : SiteStatus.FREE;
                    }
                },
                "\"W0\"",
                "CLOSED");
    }

    @Test
    void anInventedLimitOnOpenSites() {
        assertRefused(openingAtMost(2), "more sites than maxOpen");
    }

    @Test
    void anInventedRuleThatMakesAFeasibleSolutionLookInfeasible() {
        chain.stores.forEach(store -> chain.assign(store.id, store.id % 2));
        assertRefused(openingAtMost(1), "the solution's own plan is infeasible", "maxOpen");
    }

    private static ChainBinding openingAtMost(int sites) {
        return new ChainBinding() {
            @Override
            public OptionalInt maxOpen(Chain solution) {
                return OptionalInt.of(sites);
            }
        };
    }

    @Test
    void anInventedRedundancyGroupOfUnlikeEntities() {
        assertRefused(
                new ChainBinding() {
                    @Override
                    public Object redundancyGroup(Chain solution, Store store) {
                        return store.id < 2 ? "twins" : null;
                    }
                },
                "S0 and S1 are in one redundancyGroup");
    }

    @Test
    void theWrongLevel() {
        assertRefused(onLevel(ScoreLevel.SOFT), "which is a cost of 0", "on the soft level");
        assertRefused(onLevel(ScoreLevel.soft(1)), "\"soft 1\"", "[hard, medium, soft]");
    }

    private static ChainBinding onLevel(ScoreLevel level) {
        return new ChainBinding() {
            @Override
            public ScoreLevel costLevel() {
                return level;
            }
        };
    }

    @Test
    void aPenaltyOnAVariableThatMayNotBeNull() {
        assertRefused(
                new ChainBinding() {
                    @Override
                    public OptionalDouble penalty(Chain solution, Store store) {
                        return OptionalDouble.of(1);
                    }
                },
                "Store.warehouse may not be null");
    }

    @Test
    void aNegativeCost() {
        chain.stores.get(4).distances[1] = -3;
        assertRefused(new ChainBinding(), "\"S4\"", "\"W1\"", "-15", "must not be negative");
    }
}
