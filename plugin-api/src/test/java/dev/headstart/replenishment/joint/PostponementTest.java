package dev.headstart.replenishment.joint;

import static dev.headstart.replenishment.joint.TinyPurchase.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.joint.TinyPurchase.Article;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Serving late decides which plans are feasible, so it must move what cannot be in time and nothing else. */
class PostponementTest {
    @Test
    void demandAndStockTargetsWaitExactlyUntilTheGoodsCanBeThere() {
        int shared = 0;
        for (long seed = 0; seed < 3000; seed++) {
            TinyPurchase data = new TinyPurchase(seed);
            boolean hasWindows = data.articles.stream()
                    .flatMap(item -> item.singles.stream())
                    .anyMatch(single -> single.first() > 0 && !single.isOptional());
            if (hasWindows) {
                continue;
            }
            int[][] alone =
                    data.articles.stream().map(item -> alone(data, item)).toArray(int[][]::new);
            int[][] ordered = together(data, alone);
            shared += ordered != alone && data.articles.size() > 1 ? 1 : 0;
            Timeline timeline = data.builder().serveLate(true).build().timeline();
            for (int number = 0; number < ordered.length; number++) {
                Article item = data.articles.get(number);
                int supplied = 0;
                int waiting = 0;
                for (int index = 0; index < data.periods; index++) {
                    supplied += item.supply[index];
                    waiting += item.plainDue(index);
                    int there = supplied + (index < item.lead ? 0 : ordered[number][index - item.lead]);
                    int served = Math.min(waiting, there);
                    long lot = data.tenths * Quantities.ONE / 10;
                    assertThat(List.of(timeline.scaledDue(number, index), timeline.scaledFloor(number, index)))
                            .as("seed %d", seed)
                            .containsExactly(served * lot, Math.min(item.floor(index), there - served) * lot);
                    waiting -= served;
                    supplied -= served;
                }
            }
        }
        assertThat(shared).isGreaterThan(50);
    }

    /** The most that an item can have ordered by each period. */
    private static int[] alone(TinyPurchase data, Article item) {
        int[] ordered = new int[data.periods];
        for (int index = 0; index < ordered.length; index++) {
            int lots = item.canOrder(index) ? data.room(index) : 0;
            ordered[index] = (index == 0 ? 0 : ordered[index - 1]) + lots - (item.pack == NONE ? 0 : lots % item.pack);
        }
        return ordered;
    }

    /** What an item must have ordered by a period, as far as it could alone. */
    private static int need(Article item, int[] alone, int period) {
        int most = 0;
        int balance = 0;
        for (int index = 0; index < alone.length && index <= period + item.lead; index++) {
            balance += item.plainDue(index) - item.supply[index];
            most = Math.max(
                    most, Math.min(balance + item.floor(index), index < item.lead ? 0 : alone[index - item.lead]));
        }
        return most == 0 ? 0 : item.inPacks(Math.max(most, item.minimum));
    }

    /** If the needs pass the capacity, each period hands out pack after pack, by due date and then by item. */
    private static int[][] together(TinyPurchase data, int[][] alone) {
        int room = 0;
        boolean passes = false;
        for (int period = 0; period < data.periods; period++) {
            int index = period;
            room += data.room(index);
            passes |= IntStream.range(0, alone.length)
                            .map(item -> need(data.articles.get(item), alone[item], index))
                            .sum()
                    > room;
        }
        int[][] ordered = new int[alone.length][data.periods];
        int[] total = new int[alone.length];
        for (int index = 0; index < data.periods; index++) {
            int[] before = total.clone();
            int left = data.room(index);
            for (int turn = 0; turn < data.periods * alone.length; turn++) {
                int number = turn % alone.length;
                Article item = data.articles.get(number);
                while (item.canOrder(index) && total[number] < need(item, alone[number], turn / alone.length)) {
                    int lots = item.inPacks(total[number] == before[number] ? Math.max(1, item.minimum) : 1);
                    if (lots > left) {
                        break;
                    }
                    left -= lots;
                    total[number] += lots;
                }
                ordered[number][index] = total[number];
            }
        }
        return passes ? ordered : alone;
    }

    @Test
    void eachShortageIsToldOnceAndTheEarliestFirst() {
        JointReplenishment problem = JointReplenishment.builder(4)
                .item(Item.named("bolt").leadTime(3).demand(0, 2, 5, 0))
                .item(Item.named("nut").leadTime(2).demand(1, 0, 0, 0))
                .build();
        assertThat(problem.shortages())
                .extracting(Object::toString)
                .containsExactly(
                        "item \"nut\" is short of 1 in period 1, until period 3",
                        "item \"bolt\" is short of 2 in period 2, until period 4",
                        "item \"bolt\" is short of 5 in period 3, until period 4");
    }

    @Test
    void aShortageSaysWhatIsMissingAndWhetherItEnds() {
        JointReplenishment problem = JointReplenishment.builder(2)
                .item(Item.named("bolt").leadTime(1).demand(1, 0))
                .item(Item.named("nut").leadTime(2).closingStock(1))
                .build();
        assertThat(problem.shortages())
                .map(shortage -> List.<Object>of(shortage.item(), shortage.metIn(), shortage.isStockTarget()))
                .containsExactly(List.of("bolt", OptionalInt.of(2), false), List.of("nut", OptionalInt.empty(), true));
    }

    @Test
    void aWindowThatNothingReachesStaysOpenUntilEnoughHasCome() {
        JointReplenishment problem = JointReplenishment.builder(5)
                .capacity(2)
                .serveLate(true)
                .item(Item.named("bolt").initialStock(90).receipt(3, 1))
                .demand(Demand.named("inTime")
                        .item("bolt")
                        .deadline(3)
                        .earliest(2)
                        .quantity(5))
                .demand(Demand.named("late")
                        .item("bolt")
                        .deadline(2)
                        .earliest(2)
                        .quantity(6))
                .demand(Demand.named("last")
                        .item("bolt")
                        .deadline(4)
                        .earliest(4)
                        .quantity(4))
                .demand(Demand.named("never")
                        .item("bolt")
                        .deadline(4)
                        .earliest(4)
                        .quantity(5))
                .build();
        assertThat(problem.timeline().separateDemands(0)).containsExactly(0, 1, 2);
        assertThat(IntStream.range(0, 3).map(problem.timeline()::deadlineIndex)).containsExactly(2, 3, 4);
        assertThat(problem.shortages())
                .extracting(Object::toString)
                .containsExactly(
                        "item \"bolt\" is short of 4 in period 2, until period 4",
                        "item \"bolt\" is short of 2 in period 4, until period 5",
                        "item \"bolt\" is short of 3 in period 4, until after the last period");
    }
}
