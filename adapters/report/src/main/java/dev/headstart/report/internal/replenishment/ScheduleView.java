package dev.headstart.report.internal.replenishment;

import dev.headstart.problem.Plan;
import dev.headstart.report.internal.replenishment.Schedule.Line;
import dev.headstart.report.internal.text.Names;
import dev.headstart.report.internal.text.Numbers;
import dev.headstart.report.spi.Cell;
import dev.headstart.report.spi.Page;
import dev.headstart.report.spi.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The pictures and the tables that all replenishment problems share. */
final class ScheduleView {
    /** Up to this many lines, all are drawn, in the problem's order. */
    private static final int FEW = 24;

    private record Slot(int line, int index) {}

    private ScheduleView() {}

    /** Shows a plan and its changes from today's, each made into a schedule in the same way, and returns the plan's. */
    static <L extends Plan> Schedule show(L plan, Function<L, Schedule> asSchedule, Page<L> page) {
        Schedule schedule = asSchedule.apply(plan);
        List<Line> lines = new ArrayList<>(schedule.lines());
        if (lines.size() > FEW) {
            lines.sort(Comparator.comparingDouble(
                    line -> -Arrays.stream(line.leaving()).sum()));
        }
        if (!lines.isEmpty()) {
            page.add(OrderCalendar.of(schedule, lines));
        }
        List<Line> stocked = lines.stream()
                .filter(line -> Arrays.stream(line.arriving()).sum() > 0)
                .toList();
        if (!stocked.isEmpty()) {
            page.add(StockCurves.of(schedule, stocked));
        }
        String noun = Names.words(schedule.noun());
        page.add(Table.titled("Orders", "Period", noun, "Quantity")
                .rows(
                        slots(schedule, slot -> ordered(schedule, slot) > 0),
                        slot -> List.of(
                                Cell.text(schedule.period(slot.index())),
                                Cell.text(schedule.lines().get(slot.line()).name()),
                                Cell.number(Numbers.exact(ordered(schedule, slot))))));
        page.add(Table.titled(
                        "Stock and orders by " + schedule.noun(),
                        noun,
                        "Demand",
                        "Orders",
                        "Ordered",
                        "Mean stock",
                        "Final stock")
                .caption("Stock is counted at the end of each period.")
                .rows(lines, ScheduleView::totals));
        page.start().map(asSchedule).ifPresent(today -> page.add(changes(today, schedule)));
        return schedule;
    }

    private static List<Cell> totals(Line line) {
        double[] stock = line.stock();
        return List.of(
                Cell.text(line.name()),
                Cell.number(Arrays.stream(line.leaving()).sum()),
                Cell.number((double) line.orderCount()),
                Cell.number(Arrays.stream(line.ordered()).sum()),
                Cell.number(Numbers.rough(Arrays.stream(stock).average().orElse(0))),
                Cell.number(stock[stock.length - 1]));
    }

    private static Table changes(Schedule today, Schedule planned) {
        return Table.titled(
                        "Changes from today’s plan",
                        "Period",
                        Names.words(planned.noun()),
                        "Today",
                        "This plan",
                        "Change")
                .rows(slots(planned, slot -> ordered(today, slot) != ordered(planned, slot)), slot -> {
                    double before = ordered(today, slot);
                    double after = ordered(planned, slot);
                    return List.of(
                            Cell.text(planned.period(slot.index())),
                            Cell.text(planned.lines().get(slot.line()).name()),
                            Cell.number(Numbers.exact(before)),
                            Cell.number(Numbers.exact(after)),
                            Cell.number(Numbers.signed(Numbers.difference(after, before))));
                });
    }

    private static double ordered(Schedule schedule, Slot slot) {
        return schedule.lines().get(slot.line()).ordered()[slot.index()];
    }

    /** The chosen slots, the earliest first. */
    private static List<Slot> slots(Schedule schedule, Predicate<Slot> isChosen) {
        List<Slot> slots = new ArrayList<>();
        for (int index = 0; index < schedule.periods(); index++) {
            for (int line = 0; line < schedule.lines().size(); line++) {
                Slot slot = new Slot(line, index);
                if (isChosen.test(slot)) {
                    slots.add(slot);
                }
            }
        }
        return slots;
    }
}
