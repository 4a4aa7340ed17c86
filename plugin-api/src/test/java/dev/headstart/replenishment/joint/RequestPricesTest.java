package dev.headstart.replenishment.joint;

import static dev.headstart.replenishment.joint.AllPlans.NEVER;
import static dev.headstart.replenishment.joint.TinyPurchase.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import dev.headstart.replenishment.joint.TinyPurchase.Article;
import dev.headstart.replenishment.joint.TinyPurchase.Single;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Case trees and flow covers, against their definitions and against the optimum. Figures are in tenths. */
class RequestPricesTest {
    private record Request(Article item, Single single) {}

    private record Side(CaseTree.Split split, boolean isMore) {}

    private final List<Request> requests = new ArrayList<>();
    private TinyPurchase data;
    private double idleHolding;

    private Proof prove(Witness witness) {
        return JointReplenishment.TYPE.checker(data.builder().build()).prove(witness);
    }

    /** Numbers a seed's requests, and says whether these witnesses are for it. */
    private boolean load(long seed) {
        data = new TinyPurchase(seed);
        requests.clear();
        idleHolding = 0;
        for (Article item : data.articles) {
            int bought = 0;
            int balance = 0;
            for (int index = 0; index < data.periods; index++) {
                if (!item.separate().isEmpty() && item.supply[index] + item.floor(index) > 0) {
                    assertRefused(FlowCovers.of(new double[data.periods], List.of()), "has stock as well");
                    return false;
                }
                balance += item.supply[index] - item.plainDue(index);
                int lots = item.floor(index) - balance - bought;
                if (lots > 0) {
                    requests.add(new Request(item, new Single("", 0, index, lots, NONE, NONE, 0)));
                    bought += lots;
                }
                idleHolding += item.holding[index] * (balance + bought) * data.tenths;
            }
            item.separate().forEach(single -> requests.add(new Request(item, single)));
        }
        return !requests.isEmpty() && AllPlans.optimum(seed) < NEVER;
    }

    private double service(Request request, int order) {
        Single single = request.single();
        int arrival = order + request.item().lead;
        if (arrival < single.first() || arrival > single.last() || data.room(order) == 0) {
            return NEVER;
        }
        double held =
                Arrays.stream(request.item().holding, arrival, single.last()).sum();
        return (held + (single.isOptional() ? request.item().lowest : 0)) * single.lots() * data.tenths;
    }

    @Test
    void aCaseTreeProvesItsWeakestCase() {
        int positive = 0;
        for (long seed = 0; seed < 900; seed++) {
            if (load(seed)) {
                List<CaseTree.Node> nodes = new ArrayList<>();
                double exact = grow(nodes, List.of(), (int) (seed % 3));
                AllPlans.assertProves(prove(CaseTree.of(nodes)), exact, seed);
                positive += exact > 0 ? 1 : 0;
            }
        }
        assertThat(positive).isGreaterThan(250);
    }

    private double grow(List<CaseTree.Node> nodes, List<Side> path, int depth) {
        if (depth == 0) {
            double[] prices = Arrays.stream(data.prices(requests.size(), 8))
                    .map(price -> price - 0.25)
                    .toArray();
            CaseTree.Leaf leaf =
                    CaseTree.Leaf.of(prices, data.prices(data.budgets.length, 2), data.prices(path.size(), 2));
            nodes.add(leaf);
            return bound(leaf, path);
        }
        int from = data.random.nextInt(data.periods) + 1;
        int to = data.random.nextInt(from, data.periods + 1);
        List<CaseTree.Count> counts = List.of(
                new CaseTree.JointOrders(from, to),
                new CaseTree.ItemOrders(data.random.nextInt(data.articles.size()), from, to),
                new CaseTree.DearServices(data.random.nextInt(3) * 0.7001),
                new CaseTree.Rejection(data.random.nextInt(requests.size())));
        boolean repeats = !path.isEmpty() && data.oneIn(2);
        CaseTree.Count count = repeats ? path.get(0).split().count() : counts.get(data.random.nextInt(4));
        CaseTree.Split split = new CaseTree.Split(count, data.random.nextInt(2));
        nodes.add(split);
        double least = NEVER;
        for (Side side : List.of(new Side(split, false), new Side(split, true))) {
            List<Side> longer = Stream.concat(path.stream(), Stream.of(side)).toList();
            least = Math.min(least, grow(nodes, longer, depth - 1));
        }
        return least;
    }

    /** What the splits charge for something that adds so much to their counts. */
    private static double charge(CaseTree.Leaf leaf, List<Side> path, ToDoubleFunction<CaseTree.Split> amount) {
        return IntStream.range(0, path.size())
                .mapToDouble(depth -> (path.get(depth).isMore() ? -10 : 10)
                        * leaf.splitPrices()[depth]
                        * amount.applyAsDouble(path.get(depth).split()))
                .sum();
    }

    private double bound(CaseTree.Leaf leaf, List<Side> path) {
        double total = idleHolding - charge(leaf, path, CaseTree.Split::atMost);
        for (int depth = 0; depth < path.size(); depth++) {
            total += path.get(depth).isMore() ? 10 * leaf.splitPrices()[depth] : 0;
        }
        for (int group = 0; group < data.budgets.length; group++) {
            total -= leaf.groupPrices()[group] * data.budgets[group] * data.tenths;
        }
        for (int number = 0; number < requests.size(); number++) {
            Single single = requests.get(number).single();
            CaseTree.Count own = new CaseTree.Rejection(number);
            double rejection = 10 * Math.max(0, single.penalty())
                    + (single.group() == NONE ? 0 : leaf.groupPrices()[single.group()] * single.weight() * data.tenths)
                    + charge(leaf, path, split -> split.count().equals(own) ? 1 : 0);
            total += Math.min(10 * leaf.requestPrices()[number], single.isOptional() ? rejection : NEVER);
        }
        for (int index = 0; index < data.periods; index++) {
            total += data.room(index) == 0 ? 0 : Math.min(0, order(leaf, path, index + 1));
        }
        return total;
    }

    /** The net cost of a joint order with the items and services that gain from it. */
    private double order(CaseTree.Leaf leaf, List<Side> path, int period) {
        double joint = 10 * data.jointCost[period - 1] + charge(leaf, path, split -> counts(split, NONE, period));
        for (Article item : data.articles) {
            double cost = 10 * item.orderCost[period - 1]
                    + charge(leaf, path, split -> counts(split, data.articles.indexOf(item), period));
            for (int number = 0; number < requests.size(); number++) {
                double service =
                        requests.get(number).item() == item ? service(requests.get(number), period - 1) : NEVER;
                double extra = charge(
                        leaf,
                        path,
                        split -> split.count() instanceof CaseTree.DearServices dear && service > 10 * dear.above()
                                ? 1
                                : 0);
                cost += Math.min(0, service + extra - 10 * leaf.requestPrices()[number]);
            }
            joint += Math.min(0, cost);
        }
        return joint;
    }

    private static int counts(CaseTree.Split split, int item, int period) {
        if (split.count() instanceof CaseTree.JointOrders orders) {
            return item == NONE && orders.from() <= period && period <= orders.to() ? 1 : 0;
        }
        return split.count() instanceof CaseTree.ItemOrders orders
                        && orders.item() == item
                        && orders.from() <= period
                        && period <= orders.to()
                ? 1
                : 0;
    }

    @Test
    void twoSplitsOnOneRejectionBothChargeIt() {
        JointReplenishment problem = JointReplenishment.builder(1)
                .orderCost(100)
                .item(Item.named("bolt"))
                .demand(Demand.named("d").item("bolt").deadline(1).penalty(7))
                .build();
        CaseTree.Split split = new CaseTree.Split(new CaseTree.Rejection(0), 0);
        double[] price = {100};
        double[] none = {};
        CaseTree tree = CaseTree.of(List.of(
                split,
                CaseTree.Leaf.of(price, none, new double[] {50}),
                split,
                CaseTree.Leaf.of(price, none, new double[] {0, 50}),
                CaseTree.Leaf.of(price, none, new double[] {2, 3})));
        assertThat(JointReplenishment.TYPE.checker(problem).prove(tree)).isEqualTo(new Proof.Bound(7));
    }

    @Test
    void aServiceThatCostsLessThanTheLeastDoubleIsRoundedDownToNothing() {
        RequestTable table = new RequestTable(JointReplenishment.builder(2)
                .item(Item.named("bolt").holdingCost(Double.MIN_VALUE).demand(0, 0.6))
                .build());
        double[] costs = new double[2];
        table.serviceCosts(table.requests.get(0), costs);
        assertThat(costs).containsExactly(0, 0);
    }

    @Test
    void flowCoversProveTheirRelaxation() {
        int positive = 0;
        for (long seed = 0; seed < 900; seed++) {
            if (load(seed)) {
                List<FlowCovers.Cover> covers = new ArrayList<>();
                for (double price : data.prices(data.random.nextInt(4), 5)) {
                    int from = data.random.nextInt(data.periods) + 1;
                    List<Integer> members = IntStream.range(0, requests.size())
                            .filter(number -> !data.oneIn(3))
                            .boxed()
                            .toList();
                    covers.add(new FlowCovers.Cover(from, data.random.nextInt(from, data.periods + 1), members, price));
                }
                FlowCovers witness = FlowCovers.of(data.prices(data.periods, data.capacity == null ? 0 : 3), covers);
                double exact = bound(witness);
                AllPlans.assertProves(prove(witness), exact, seed);
                positive += exact > 0 ? 1 : 0;
            }
        }
        assertThat(positive).isGreaterThan(250);
    }

    private double bound(FlowCovers witness) {
        int largest = IntStream.range(0, data.periods).map(data::room).reduce(0, Math::max);
        if (largest == 0) {
            return bound(FlowCovers.of(witness.capacityPrices(), List.of()), 1);
        }
        return bound(witness, largest);
    }

    private double bound(FlowCovers witness, int largest) {
        double total = idleHolding;
        double[] orders = new double[data.periods];
        double[][] unitPrices = new double[requests.size()][];
        Arrays.setAll(unitPrices, number -> witness.capacityPrices());
        for (FlowCovers.Cover cover : witness.covers()) {
            int remainder = cover.requests().stream()
                    .mapToInt(number -> requests.get(number).single().lots())
                    .sum();
            int full = 0;
            for (; remainder > largest; remainder -= largest) {
                full++;
            }
            total -= cover.price() * full * (largest - remainder) * data.tenths;
            for (int index = cover.from() - 1; index < cover.to(); index++) {
                orders[index] -= cover.price() * remainder * data.tenths;
                for (int number : cover.requests()) {
                    unitPrices[number][index] += cover.price();
                }
            }
        }
        for (int index = 0; index < data.periods; index++) {
            double room = witness.capacityPrices()[index] * data.room(index) * data.tenths;
            total += Math.min(0, 10 * data.jointCost[index] + orders[index] - room);
        }
        for (int number = 0; number < requests.size(); number++) {
            Single single = requests.get(number).single();
            double least = single.isOptional() ? 10 * Math.max(0, single.penalty()) : NEVER;
            for (int index = 0; index < data.periods; index++) {
                double extra = unitPrices[number][index] * single.lots() * data.tenths;
                least = Math.min(least, service(requests.get(number), index) + extra);
            }
            total += least;
        }
        return total;
    }

    private void assertRefused(Witness witness, String words) {
        assertThatThrownBy(() -> prove(witness))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }

    private CaseTree splitOn(CaseTree.Count count) {
        CaseTree.Leaf leaf =
                CaseTree.Leaf.of(new double[requests.size()], new double[data.budgets.length], new double[1]);
        return CaseTree.of(List.of(new CaseTree.Split(count, 0), leaf, leaf));
    }

    private FlowCovers cover(int from, int to, int request) {
        return FlowCovers.of(new double[data.periods], List.of(new FlowCovers.Cover(from, to, List.of(request), 1)));
    }

    @Test
    void forgedWitnessesAreRefusedByName() {
        long seed = 0;
        while (!load(seed)) {
            seed++;
        }
        assertRefused(splitOn(new CaseTree.JointOrders(0, 1)), "first period");
        assertRefused(splitOn(new CaseTree.JointOrders(1, data.periods + 1)), "last period");
        assertRefused(splitOn(new CaseTree.ItemOrders(data.articles.size(), 1, 1)), "names the item");
        assertRefused(splitOn(new CaseTree.Rejection(-1)), "names the request");
        assertRefused(cover(0, 1, 0), "first period");
        assertRefused(cover(1, data.periods + 1, 0), "last period");
        assertRefused(cover(1, 1, requests.size()), "names the request");
        assertRefused(FlowCovers.of(new double[data.periods + 1], List.of()), "capacityPrices");
        double[] none = {};
        double[] negative = {-Double.MIN_VALUE};
        assertRefused(CaseTree.of(List.of(CaseTree.Leaf.of(none, none, none))), "requestPrices");
        double[] each = new double[requests.size()];
        double[] groups = new double[data.budgets.length];
        assertRefused(CaseTree.of(List.of(CaseTree.Leaf.of(each, new double[9], none))), "groupPrices");
        assertRefused(CaseTree.of(List.of(CaseTree.Leaf.of(each, groups, new double[1]))), "splitPrices");
        assertThatThrownBy(() -> CaseTree.Leaf.of(new double[] {Double.NaN}, none, none))
                .hasMessageContaining("requestPrices");
        assertThatThrownBy(() -> CaseTree.Leaf.of(none, negative, none)).hasMessageContaining("groupPrices");
        assertThatThrownBy(() -> CaseTree.Leaf.of(none, none, negative)).hasMessageContaining("splitPrices");
        assertThatThrownBy(() -> CaseTree.of(List.of())).hasMessageContaining("without prices");
        assertThatThrownBy(() -> FlowCovers.of(new double[] {1e151}, List.of())).hasMessageContaining("1e150");
        assertThatThrownBy(() -> FlowCovers.of(negative, List.of())).hasMessageContaining("capacityPrices");
        assertThatThrownBy(() -> new FlowCovers.Cover(1, 1, List.of(0), -1)).hasMessageContaining("covers");
        assertThatThrownBy(() -> new FlowCovers.Cover(1, 1, List.of(0, 0), 1)).hasMessageContaining("twice");
    }
}
