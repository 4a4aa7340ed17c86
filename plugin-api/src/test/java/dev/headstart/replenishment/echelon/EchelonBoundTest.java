package dev.headstart.replenishment.echelon;

import static dev.headstart.replenishment.echelon.TinyChain.NEVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.Exact;
import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.problem.Checker;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.replenishment.distribution.UnreachableRetailer;
import dev.headstart.replenishment.distribution.Warehouse;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The bounds of both problems, against the same relaxation by enumeration and against the optimum, in tenths. */
class EchelonBoundTest {
    private final Checker<?> checker = ProductionDistribution.TYPE.checker(ProductionDistribution.builder(2)
            .warehouse(Warehouse.named("north"))
            .warehouse(Warehouse.named("south"))
            .retailer(Retailer.named("idle"))
            .retailer(Retailer.named("town").demand(1, 0))
            .retailer(Retailer.named("island").demand(0, 1))
            .transportCosts(new double[][] {{NEVER, NEVER}, {NEVER, 1}, {NEVER, NEVER}})
            .build());

    @Test
    void pricesAndTreesProveTheirWeakestCase() {
        int positive = 0;
        int roundedUp = 0;
        for (long seed = 0; seed < 900; seed++) {
            TinyChain chain = new TinyChain(seed);
            List<OrderTree.Node> nodes = new ArrayList<>();
            double exact = Math.max(0, grow(chain, nodes, 0, 0, (int) (seed % 3)));
            Witness witness = nodes.size() == 1 ? ((OrderTree.Leaf) nodes.get(0)).prices() : OrderTree.of(nodes);
            double value = ((Proof.Bound) chain.checker().prove(witness)).value();
            double optimum = chain.optimum();
            BigDecimal tenths = new BigDecimal(value).movePointRight(1);
            assertThat(tenths).as("seed %d", seed).isBetween(new BigDecimal(exact - 1e-9), new BigDecimal(optimum));
            if (tenths.compareTo(new BigDecimal(exact)) > 0) {
                assertThat(value % 1 + optimum % 10).as("seed %d", seed).isZero();
                roundedUp++;
            }
            positive += exact > 0 ? 1 : 0;
            double first = ((Proof.Bound) chain.checker().prove(chain.checker().firstWitness())).value();
            assertThat(10 * first).isLessThanOrEqualTo(optimum);
        }
        assertThat(positive).isGreaterThan(400);
        assertThat(roundedUp).isGreaterThan(40);
    }

    private static double grow(TinyChain chain, List<OrderTree.Node> nodes, int lacks, int has, int depth) {
        int order = chain.random.nextInt(chain.orderCount());
        if (depth > 0 && ((lacks | has) >> order & 1) == 0) {
            nodes.add(new OrderTree.Split(order / chain.periods, order % chain.periods + 1));
            return Math.min(
                    grow(chain, nodes, lacks | 1 << order, has, depth - 1),
                    grow(chain, nodes, lacks, has | 1 << order, depth - 1));
        }
        double[][] prices = new double[chain.demand.length][chain.periods];
        double bound = 0;
        for (int retailer = 0; retailer < prices.length; retailer++) {
            Arrays.setAll(prices[retailer], due -> chain.random.nextInt(-8, 100) / 8.0);
            for (int due = 0; due < chain.periods; due++) {
                bound += chain.demand[retailer][due] > 0 ? 10 * prices[retailer][due] : 0;
            }
        }
        nodes.add(new OrderTree.Leaf(DemandPrices.of(prices)));
        for (int bit = 1; bit < 1 << chain.orderCount(); bit *= 2) {
            double net = chain.fixedCost(chain.warehouseOrder, bit);
            for (int retailer = 0; retailer < prices.length; retailer++) {
                net -= earnings(chain, retailer, bit, prices[retailer]);
            }
            bound += (has & bit) != 0 ? net : (lacks & bit) != 0 ? 0 : Math.min(0, net);
        }
        return bound;
    }

    private static double earnings(TinyChain chain, int retailer, int order, double[] prices) {
        double most = 0;
        for (int shipments = 0; shipments < 1 << chain.periods; shipments++) {
            double earned = -chain.fixedCost(new double[][] {chain.retailerOrder[retailer]}, shipments);
            for (int due = 0; due < chain.periods; due++) {
                double margin = 10 * prices[due] - chain.service(retailer, due, order, shipments);
                earned += chain.demand[retailer][due] > 0 ? Math.max(0, margin) : 0;
            }
            most = Math.max(most, earned);
        }
        return most;
    }

    private void assertRefused(Witness witness, String words) {
        assertThatThrownBy(() -> checker.prove(witness))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void onlyARetailerWithDemandAndNoLaneIsUnreachable() {
        assertThat(((UnreachableRetailer) checker.firstWitness()).retailer()).isEqualTo("island");
        assertThat(checker.prove(checker.firstWitness())).isInstanceOf(Proof.Infeasible.class);
        assertRefused(UnreachableRetailer.of("idle"), "a lane or no demand");
        assertRefused(UnreachableRetailer.of("town"), "a lane or no demand");
    }

    @Test
    void forgedWitnessesAreRefusedByName() {
        OrderTree.Leaf free = new OrderTree.Leaf(DemandPrices.of(new double[3][2]));
        OrderTree.Split split = new OrderTree.Split(0, 1);
        assertRefused(DemandPrices.of(new double[2][2]), "2 rows");
        assertRefused(DemandPrices.of(new double[3][1]), "1 price for");
        assertRefused(OrderTree.of(List.of(split, split, free, free, free)), "twice");
        assertRefused(OrderTree.of(List.of(split, free, split, free, free)), "twice");
        assertRefused(OrderTree.of(List.of(new OrderTree.Split(2, 1), free, free)), "index 2");
        assertRefused(OrderTree.of(List.of(new OrderTree.Split(-1, 1), free, free)), "index -1");
        assertRefused(OrderTree.of(List.of(new OrderTree.Split(0, 3), free, free)), "from 1 to 2");
        assertRefused(() -> "luck", "\"luck\"");
        assertThatThrownBy(() -> OrderTree.of(List.of(split, free))).hasMessageContaining("without prices");
        assertThatThrownBy(() -> DemandPrices.of(new double[][] {{Double.NaN}})).hasMessageContaining("finite");
        Exact.assertRefused(() -> DemandPrices.of(new double[][] {{-1e300}}), "row 1");
    }

    /** What one retailer's last demand must cost, where only the first period has a free warehouse order. */
    private static double lastDemand(Retailer retailer, double[] waiting, double price) {
        double[] orderCosts = new double[waiting.length];
        Arrays.fill(orderCosts, 1, orderCosts.length, 1e6);
        double[] prices = new double[waiting.length];
        prices[prices.length - 1] = price;
        WarehouseRetailer problem = WarehouseRetailer.builder(waiting.length)
                .warehouseOrderCost(orderCosts)
                .warehouseHoldingCost(waiting)
                .retailer(retailer)
                .build();
        return ((Proof.Bound) WarehouseRetailer.TYPE.checker(problem).prove(DemandPrices.of(new double[][] {prices})))
                .value();
    }

    @Test
    void aShipmentThatIsBehindButCheaperForEachUnitStaysInTheRunning() {
        Retailer shop =
                Retailer.named("shop").orderCost(0, 20, 0).holdingCost(5, 0, 0).demand(0, 0, 100);
        assertThat(lastDemand(shop, new double[] {0, 1, 0}, 1000)).isEqualTo(20);
    }

    @Test
    void holdingCostsAndFractionsOfUnitsAreRoundedDown() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 40; round++) {
            double[] rates = random.doubles(200).toArray();
            double[] demand = new double[rates.length];
            demand[demand.length - 1] = 1;
            BigDecimal exact = Arrays.stream(rates, 0, rates.length - 1)
                    .mapToObj(BigDecimal::new)
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            double bound = lastDemand(Retailer.named("shop").holdingCost(rates).demand(demand), rates, 125);
            assertThat(new BigDecimal(bound)).isBetween(exact.subtract(new BigDecimal("1e-9")), exact);
        }
        for (double rate : random.doubles(40).toArray()) {
            double bound =
                    lastDemand(Retailer.named("shop").holdingCost(rate).demand(0, 3), new double[] {9, 9}, 4 * rate);
            Exact.assertJustBelow(bound, new BigDecimal(rate).multiply(BigDecimal.valueOf(3)), 1e-14);
        }
        Retailer fraction = Retailer.named("shop").holdingCost(1).demand(0, 0.75);
        assertThat(lastDemand(fraction, new double[] {1, 1}, 1)).isBetween(0.75 - 1e-14, 0.75 * (1 - 0x1p-51));
    }

    @Test
    void transportCostsAreMeasuredOrChecked() {
        Supplier<ProductionDistribution.Builder> start = () -> ProductionDistribution.builder(1)
                .warehouse(Warehouse.named("north").at(Position.xy(0, 0)))
                .retailer(Retailer.named("town").at(Position.xy(3, 4)).demand(1.5));
        Checker<?> measured = ProductionDistribution.TYPE.checker(
                start.get().distance(Distance.euclidean().atRate(2)).build());
        assertThat(((Proof.Bound) measured.prove(measured.firstWitness())).value())
                .isBetween(15 - 1e-9, 15.0);
        assertThatThrownBy(
                        () -> start.get().transportCosts(new double[][] {{-1}}).build())
                .hasMessageContaining("negative");
        Exact.assertRefused(() -> start.get().transportCosts(new double[2][1]).build(), "2 rows");
        Exact.assertRefused(() -> start.get().transportCosts(new double[1][2]).build(), "2 values");
    }

    @Test
    void retailersMustFitTheHorizonAndTheLimitOnAllDemand() {
        Retailer shop = Retailer.named("shop");
        Function<Retailer, WarehouseRetailer.Builder> with =
                retailer -> WarehouseRetailer.builder(2).retailer(retailer);
        Exact.assertRefused(WarehouseRetailer.builder(2)::build, "empty");
        Exact.assertRefused(with.apply(shop.orderCost(1, 2, 3))::build, "orderCost");
        Exact.assertRefused(with.apply(shop.holdingCost(1, 2, 3))::build, "holdingCost");
        Exact.assertRefused(with.apply(shop.demand(1, 2, 3))::build, "demand");
        Exact.assertRefused(
                with.apply(shop.demand(6e11, 0))
                        .retailer(Retailer.named("other").demand(0, 6e11))::build,
                "past the limit");
    }

    @Test
    void aTreeOverALongHorizonIsRefusedByItsShapeWhateverItsPrices() {
        double[] demand = new double[10_000];
        demand[9_999] = 1;
        Checker<?> chain = WarehouseRetailer.TYPE.checker(WarehouseRetailer.builder(10_000)
                .retailer(Retailer.named("shop").demand(demand))
                .build());
        OrderTree.Leaf leaf = new OrderTree.Leaf(DemandPrices.of(new double[1][10_000]));
        List<OrderTree.Node> nodes = new ArrayList<>(List.of(leaf));
        for (int period = 1; period <= 4; period++) {
            nodes.addAll(0, List.of(new OrderTree.Split(0, period), leaf));
        }
        assertThat(chain.prove(OrderTree.of(nodes))).isEqualTo(new Proof.Bound(0));
        nodes.addAll(0, List.of(new OrderTree.Split(0, 5), leaf));
        Exact.assertRefused(() -> chain.prove(OrderTree.of(nodes)), "too much work to check");
    }

    @Test
    void aTreeWithTooManyPassesOverManyWarehousesIsRefusedAtOnce() {
        ProductionDistribution.Builder builder = ProductionDistribution.builder(100)
                .retailer(Retailer.named("town"))
                .transportCosts(new double[1][500]);
        List<OrderTree.Node> nodes = new ArrayList<>();
        OrderTree.Leaf leaf = new OrderTree.Leaf(DemandPrices.of(new double[1][100]));
        for (int warehouse = 0; warehouse < 500; warehouse++) {
            builder.warehouse(Warehouse.named("w" + warehouse));
            for (int period = 1; period <= 10; period++) {
                nodes.addAll(List.of(new OrderTree.Split(warehouse, period), leaf));
            }
        }
        nodes.add(leaf);
        assertThatThrownBy(() ->
                        ProductionDistribution.TYPE.checker(builder.build()).prove(OrderTree.of(nodes)))
                .hasMessageContaining("too much work to check");
    }
}
