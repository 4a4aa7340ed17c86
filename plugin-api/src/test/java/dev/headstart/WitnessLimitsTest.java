package dev.headstart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.PriceTree;
import dev.headstart.location.facility.Prices;
import dev.headstart.location.facility.Site;
import dev.headstart.problem.Checker;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import dev.headstart.replenishment.echelon.DemandPrices;
import dev.headstart.replenishment.echelon.OrderTree;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.replenishment.joint.CaseTree;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPrices;
import dev.headstart.replenishment.joint.PeriodTree;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** A tree is taken up to each limit, and refused with one leaf more. A set of prices has 5,000 of them here. */
class WitnessLimitsTest {
    private static final int PRICES = 5_000;
    private static final int PERIODS = 10;
    private static final int MOST_PASSES = 1_001;
    private static final String TOO_MANY_PRICES = "1002 passes over 5000 prices each, past the limit of 5000000";

    private final Checker<?> network = network();
    private final PriceTree.Leaf low = new PriceTree.Leaf(Prices.of(new double[PRICES]));

    private static Checker<?> network() {
        FacilityLocation.Builder builder = FacilityLocation.builder().site(Site.named("A"));
        for (int customer = 0; customer < PRICES; customer++) {
            builder.customer(Customer.named("c" + customer));
        }
        return FacilityLocation.TYPE.checker(
                builder.serviceCosts(new double[PRICES][1]).build());
    }

    private static Checker<?> items(int count) {
        double[] demand = new double[PERIODS];
        Arrays.fill(demand, 1);
        JointReplenishment.Builder builder = JointReplenishment.builder(PERIODS).orderCost(1);
        for (int item = 0; item < count; item++) {
            builder.item(Item.named("i" + item).demand(demand));
        }
        return JointReplenishment.TYPE.checker(builder.build());
    }

    /** Each split has a leaf as its first case. */
    private static <T> List<T> comb(int leaves, IntFunction<T> split, IntFunction<T> leaf) {
        List<T> nodes = new ArrayList<>();
        for (int index = 1; index < leaves; index++) {
            nodes.add(split.apply(index - 1));
            nodes.add(leaf.apply(index));
        }
        nodes.add(leaf.apply(leaves));
        return nodes;
    }

    private static void assertLimit(Checker<?> checker, IntFunction<Witness> tree, int mostLeaves, String message) {
        assertThat(checker.prove(tree.apply(mostLeaves))).isInstanceOf(Proof.Bound.class);
        assertThatThrownBy(() -> checker.prove(tree.apply(mostLeaves + 1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private IntFunction<Witness> networkTree(IntFunction<PriceTree.Node> split, IntFunction<PriceTree.Node> leaf) {
        return leaves -> PriceTree.of(low.prices(), comb(leaves, split, leaf));
    }

    @Test
    void leavesThatAlternateBetweenTwoPriceSetsEachCount() {
        PriceTree.Leaf other = new PriceTree.Leaf(Prices.of(new double[PRICES], 1));
        IntFunction<Witness> tree =
                networkTree(index -> new PriceTree.SiteSplit(0), index -> index % 2 == 0 ? low : other);
        assertLimit(network, tree, MOST_PASSES, TOO_MANY_PRICES);
    }

    @Test
    void splitsOnPairsCountThoughThePricesStay() {
        IntFunction<Witness> tree = networkTree(index -> new PriceTree.PairSplit(index, 0), index -> low);
        assertLimit(network, tree, MOST_PASSES, TOO_MANY_PRICES);
    }

    @Test
    void leavesThatRepeatTheirPricesCountOnlyAsNodes() {
        IntFunction<Witness> tree = networkTree(index -> new PriceTree.SiteSplit(0), index -> low);
        assertLimit(network, tree, 1_000_000, "2000001 splits and leaves, past the limit of 2000000");
    }

    @Test
    void aPeriodTreeCountsThePricesThatItLeavesOut() {
        PeriodTree.Node leaf = new PeriodTree.Leaf(OrderPrices.of(new double[0][]));
        IntFunction<PeriodTree.Node> split = index -> new PeriodTree.ItemSplit(1 + index % PERIODS, index / PERIODS);
        IntFunction<Witness> tree = leaves -> PeriodTree.of(comb(leaves, split, index -> leaf));
        assertLimit(items(PRICES / PERIODS), tree, MOST_PASSES, TOO_MANY_PRICES);
    }

    @Test
    void aCaseTreeIsLimitedInLeaves() {
        CaseTree.Node split = new CaseTree.Split(new CaseTree.JointOrders(1, 1), 0);
        IntFunction<Witness> tree = leaves -> CaseTree.of(comb(
                leaves,
                index -> split,
                index ->
                        CaseTree.Leaf.of(new double[PERIODS], new double[0], new double[Math.min(index, leaves - 1)])));
        assertLimit(items(1), tree, 2_000, "2001 leaves, past the limit of 2000");
    }

    @Test
    void anOrderTreeCountsEachLeaf() {
        WarehouseRetailer chain = WarehouseRetailer.builder(PRICES)
                .warehouseOrderCost(1)
                .retailer(Retailer.named("shop").demand(new double[PRICES]))
                .build();
        OrderTree.Node leaf = new OrderTree.Leaf(DemandPrices.of(new double[1][PRICES]));
        IntFunction<Witness> tree =
                leaves -> OrderTree.of(comb(leaves, index -> new OrderTree.Split(0, 1 + index), index -> leaf));
        assertLimit(WarehouseRetailer.TYPE.checker(chain), tree, MOST_PASSES, TOO_MANY_PRICES);
    }
}
