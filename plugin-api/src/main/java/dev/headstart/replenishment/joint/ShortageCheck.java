package dev.headstart.replenishment.joint;

import dev.headstart.problem.Quantities;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Looks for a stretch of periods in which more is due than can arrive, and for a budget that cannot be kept. */
final class ShortageCheck {
    private static final int LISTED = 10;

    private final JointReplenishment problem;
    private final Timeline timeline;
    private final int periods;

    ShortageCheck(JointReplenishment problem) {
        this.problem = problem;
        timeline = problem.timeline();
        periods = problem.periods();
    }

    /** Why no plan exists, if one of these tests shows it. */
    Optional<String> explain() {
        if (!problem.servesLate() && !problem.shortages().isEmpty()) {
            List<ItemShortage> all = problem.shortages();
            return Optional.of("Not everything can arrive in time: "
                    + all.stream().limit(LISTED).map(ItemShortage::toString).collect(Collectors.joining("; "))
                    + (all.size() > LISTED ? "; and " + (all.size() - LISTED) + " more." : ".") + timeline.cause()
                    + " Maybe add stock, shorten a leadTime, allow more orderPeriods or capacity, or set serveLate to"
                    + " serve it at the earliest date.");
        }
        if (problem.demands().isEmpty()) {
            return Optional.empty();
        }
        return itemStretches().or(this::budgets).or(this::sharedStretches);
    }

    private boolean isFirm(int number) {
        Demand demand = problem.demands().get(number);
        int group = problem.groupOf(number);
        return !demand.isRejectable()
                || (group >= 0
                        && demand.scaledWeight() > problem.groups().get(group).scaledRejectionBudget());
    }

    /** For each period, what orders must bring between the period {@code from} and that one. May be negative. */
    private long[] needs(int item, int from) {
        long[] needs = new long[periods];
        for (int number : timeline.separateDemands(item)) {
            Demand demand = problem.demands().get(number);
            if (demand.earliest() > from && isFirm(number)) {
                needs[timeline.deadlineIndex(number)] += demand.scaledQuantity();
            }
        }
        long balance = 0;
        for (int index = from; index < periods; index++) {
            balance += needs[index] - timeline.scaledSupply(item, index);
            balance += from == 0 ? timeline.scaledDue(item, index) : 0;
            needs[index] = balance + (from == 0 ? timeline.scaledFloor(item, index) : 0);
        }
        return needs;
    }

    private int[] windowStarts(int item) {
        return IntStream.concat(
                        IntStream.of(0),
                        Arrays.stream(timeline.separateDemands(item))
                                .map(number -> problem.demands().get(number).earliest() - 1))
                .distinct()
                .toArray();
    }

    /** For each period, how much more could arrive between the period {@code from} and that one than must. */
    private long[] spare(int item, int from) {
        long[] spare = needs(item, from);
        long reach = 0;
        for (int index = from; index < periods; index++) {
            reach = Amounts.saturatedSum(reach, timeline.mostArriving(item, index));
            spare[index] = reach - spare[index];
        }
        return spare;
    }

    private Optional<String> itemStretches() {
        for (int item = 0; item < problem.items().size(); item++) {
            for (int from : windowStarts(item)) {
                long[] spare = spare(item, from);
                for (int index = from; index < periods; index++) {
                    if (spare[index] < 0) {
                        return Optional.of("The " + problem.items().get(item) + " is short of "
                                + Quantities.format(-spare[index]) + " in period " + (index + 1)
                                + ": no more can arrive from period " + (from + 1) + " on. Maybe widen a window, give"
                                + " a demand a penalty, or raise a rejectionBudget.");
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Adds up the demands that cannot be met even if every other demand that may be rejected is. */
    private Optional<String> budgets() {
        long[] weights = new long[problem.groups().size()];
        for (int item = 0; item < problem.items().size() && weights.length > 0; item++) {
            Set<Integer> hopeless = hopeless(item);
            for (int number : timeline.separateDemands(item)) {
                Demand demand = problem.demands().get(number);
                int group = problem.groupOf(number);
                if (!hopeless.contains(number)) {
                    continue;
                }
                weights[group] += demand.scaledWeight();
                CustomerGroup owner = problem.groups().get(group);
                if (weights[group] > owner.scaledRejectionBudget()) {
                    return Optional.of("The " + demand + ", for " + Quantities.format(demand.scaledQuantity()) + " of "
                            + problem.items().get(item) + " in period " + demand.deadline() + ", cannot be met. With"
                            + " it, such demands of " + owner + " weigh " + Quantities.format(weights[group])
                            + ", past its rejectionBudget of " + Quantities.format(owner.scaledRejectionBudget())
                            + ". Maybe raise the budget.");
                }
            }
        }
        return Optional.empty();
    }

    /** An item's demands in a group that may be rejected, and do not fit beside those that may not. */
    private Set<Integer> hopeless(int item) {
        Map<Integer, List<Integer>> byStart = Arrays.stream(timeline.separateDemands(item))
                .filter(number -> problem.groupOf(number) >= 0 && !isFirm(number))
                .boxed()
                .collect(Collectors.groupingBy(
                        number -> problem.demands().get(number).earliest() - 1));
        Set<Integer> hopeless = new HashSet<>();
        long[] overall = leastSpareFromThenOn(item, 0);
        byStart.forEach((start, numbers) -> {
            long[] inWindow = leastSpareFromThenOn(item, start);
            for (int number : numbers) {
                int deadline = timeline.deadlineIndex(number);
                if (Math.min(overall[deadline], inWindow[deadline])
                        < problem.demands().get(number).scaledQuantity()) {
                    hopeless.add(number);
                }
            }
        });
        return hopeless;
    }

    private long[] leastSpareFromThenOn(int item, int from) {
        long[] least = spare(item, from);
        for (int index = periods - 1; index > from; index--) {
            least[index - 1] = Math.min(least[index - 1], least[index]);
        }
        return least;
    }

    private Optional<String> sharedStretches() {
        if (problem.capacity().isEmpty()) {
            return Optional.empty();
        }
        Set<Integer> starts = new TreeSet<>();
        for (int item = 0; item < problem.items().size(); item++) {
            for (int from : windowStarts(item)) {
                starts.add(Math.max(0, from - problem.items().get(item).leadTime()));
            }
        }
        return starts.stream()
                .map(this::sharedStretch)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> sharedStretch(int start) {
        long[] needed = new long[periods];
        Item[] witnesses = new Item[periods];
        for (int number = 0; number < problem.items().size(); number++) {
            Item item = problem.items().get(number);
            if (item.leadTime() >= periods - start || (start > 0 && timeline.separateDemands(number).length == 0)) {
                continue;
            }
            long[] needs = needs(number, start == 0 ? 0 : start + item.leadTime());
            long most = 0;
            for (int index = start; index < periods; index++) {
                long need = needs[Math.min(periods - 1, index + item.leadTime())];
                witnesses[index] = need > most ? item : witnesses[index];
                most = Math.max(most, need);
                needed[index] += most == 0 ? 0 : Math.max(item.scaledSmallestOrder(), item.inPacks(most));
            }
        }
        long room = 0;
        for (int index = start; index < periods; index++) {
            room = Amounts.saturatedSum(room, timeline.scaledCapacity(index));
            if (needed[index] > room) {
                return Optional.of("The orders of periods " + (start + 1) + " to " + (index + 1) + " must bring "
                        + Quantities.format(needed[index]) + ", with " + witnesses[index] + " among them, but their"
                        + " capacity is short of that by " + Quantities.format(needed[index] - room)
                        + ". Maybe raise the capacity, widen a window, or give a demand a penalty.");
            }
        }
        return Optional.empty();
    }
}
