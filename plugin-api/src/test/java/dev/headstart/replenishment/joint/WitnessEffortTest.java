package dev.headstart.replenishment.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** A small witness that would take minutes to check is refused before the work starts. */
class WitnessEffortTest {
    private static JointReplenishment.Builder steady(int periods, Item item, double demand) {
        return JointReplenishment.builder(periods)
                .item(item.demand(
                        DoubleStream.generate(() -> demand).limit(periods).toArray()));
    }

    private static void assertTooMuchWork(JointReplenishment problem, Witness witness) {
        assertThatThrownBy(() -> JointReplenishment.TYPE.checker(problem).prove(witness))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("too much work to check");
    }

    /** Each split has a leaf as its first case. Both functions take the depth. */
    private static <T> List<T> comb(int leaves, IntFunction<T> split, IntFunction<T> leaf) {
        List<T> nodes = new ArrayList<>();
        for (int depth = 1; depth < leaves; depth++) {
            nodes.add(split.apply(depth));
            nodes.add(leaf.apply(depth));
        }
        nodes.add(leaf.apply(leaves - 1));
        return nodes;
    }

    private static PeriodTree periodTree(int leaves) {
        return PeriodTree.of(
                comb(leaves, PeriodTree.Split::new, depth -> new PeriodTree.Leaf(OrderPrices.of(new double[0][]))));
    }

    @Test
    void aPeriodTreeIsTakenUpToItsMostLeaves() {
        Item bolt = Item.named("bolt");
        Demand optional = Demand.named("d").item("bolt").deadline(1).penalty(1);
        for (JointReplenishment.Builder builder : List.of(
                steady(10_000, bolt, 1),
                steady(400, bolt.minOrderQuantity(777), 100),
                steady(400, bolt.minOrderQuantity(777), 100).demand(optional))) {
            JointReplenishment problem = builder.build();
            int most = PeriodTree.mostLeaves(problem);
            assertThat(most).isBetween(30, 300);
            JointReplenishment.TYPE.checker(problem).prove(periodTree(most));
            assertTooMuchWork(problem, periodTree(most + 1));
        }
        assertThat(PeriodTree.mostLeaves(steady(10, bolt, 1).build())).isEqualTo(1 + 5_000_000 / 10);
    }

    @Test
    void aCaseTreeCountsItsLeavesAndItsSplitsOnDearServices() {
        JointReplenishment problem = steady(2000, Item.named("bolt"), 1).build();
        IntFunction<CaseTree.Node> leaf = depth -> CaseTree.Leaf.of(new double[2000], new double[0], new double[depth]);
        assertTooMuchWork(
                problem, CaseTree.of(comb(300, depth -> new CaseTree.Split(new CaseTree.Rejection(0), 0), leaf)));
        assertTooMuchWork(
                problem, CaseTree.of(comb(30, depth -> new CaseTree.Split(new CaseTree.DearServices(0), 0), leaf)));
    }

    @Test
    void flowCoversCountTheirPeriodsAndTheirRequests() {
        JointReplenishment problem = steady(10_000, Item.named("bolt"), 1).build();
        for (FlowCovers.Cover cover :
                List.of(new FlowCovers.Cover(1, 10_000, List.of(), 1), new FlowCovers.Cover(1, 1, List.of(9_999), 1))) {
            assertTooMuchWork(problem, FlowCovers.of(new double[10_000], Collections.nCopies(50_001, cover)));
        }
    }
}
