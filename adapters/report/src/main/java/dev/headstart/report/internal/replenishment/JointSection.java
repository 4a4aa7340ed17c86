package dev.headstart.report.internal.replenishment;

import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import dev.headstart.replenishment.joint.Timeline;
import dev.headstart.report.internal.replenishment.Schedule.Line;
import dev.headstart.report.spi.Cell;
import dev.headstart.report.spi.Page;
import dev.headstart.report.spi.ReportSection;
import dev.headstart.report.spi.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The section of {@code joint-replenishment}. */
public final class JointSection implements ReportSection<JointReplenishment, OrderPlan> {
    @Override
    public ProblemType<JointReplenishment, OrderPlan> problemType() {
        return JointReplenishment.TYPE;
    }

    @Override
    public void show(JointReplenishment problem, OrderPlan plan, Page<OrderPlan> page) {
        Schedule schedule = ScheduleView.show(plan, shown -> schedule(problem, shown), page);
        page.add(jointOrders(problem, plan, schedule));
        page.add(Table.titled(
                        "Shortages that no plan can avoid", "Item", "Short of", "Period", "Quantity", "Met in period")
                .rows(
                        problem.shortages(),
                        shortage -> List.of(
                                Cell.text(shortage.item()),
                                Cell.text(shortage.isStockTarget() ? "stock target" : "demand"),
                                Cell.number(schedule.period(shortage.period() - 1)),
                                Cell.number(shortage.quantity().doubleValue()),
                                Cell.number(
                                        shortage.metIn().isPresent()
                                                ? schedule.period(
                                                        shortage.metIn().getAsInt() - 1)
                                                : "never"))));
        Set<String> rejected = Set.copyOf(plan.rejected());
        page.add(Table.titled("Rejected demands", "Demand", "Item", "Group", "Due in period", "Quantity", "Penalty")
                .rows(
                        problem.demands().stream()
                                .filter(demand -> rejected.contains(demand.id()))
                                .toList(),
                        demand -> List.of(
                                Cell.text(demand.id()),
                                Cell.text(demand.item()),
                                Cell.text(demand.group().orElse("")),
                                Cell.number(schedule.period(demand.deadline() - 1)),
                                Cell.number(demand.quantity().doubleValue()),
                                Cell.number(demand.penalty().orElse(Double.NaN)))));
    }

    private static Schedule schedule(JointReplenishment problem, OrderPlan plan) {
        Timeline timeline = problem.timeline();
        long[][] quantities = plan.scaledQuantities(problem);
        boolean[] rejected = plan.rejections(problem);
        List<Line> lines = new ArrayList<>();
        for (Item item : problem.items()) {
            int number = lines.size();
            Line line = Line.empty(item.id(), problem.periods());
            for (int index = 0; index < problem.periods(); index++) {
                long delivered = index < item.leadTime() ? 0 : quantities[number][index - item.leadTime()];
                line.ordered()[index] = Quantities.toDouble(quantities[number][index]);
                line.arriving()[index] = Quantities.toDouble(delivered + timeline.scaledSupply(number, index));
                line.leaving()[index] = Quantities.toDouble(timeline.scaledDue(number, index));
                line.floor()[index] = Quantities.toDouble(timeline.scaledFloor(number, index));
            }
            for (int demand : timeline.separateDemands(number)) {
                line.leaving()[timeline.deadlineIndex(demand)] += rejected[demand]
                        ? 0
                        : problem.demands().get(demand).quantity().doubleValue();
            }
            lines.add(line);
        }
        return new Schedule("item", problem.periods(), problem.dates(), lines);
    }

    private static Table jointOrders(JointReplenishment problem, OrderPlan plan, Schedule schedule) {
        long[][] quantities = plan.scaledQuantities(problem);
        int[] lines = new int[problem.periods()];
        long[] units = new long[problem.periods()];
        double[] values = new double[problem.periods()];
        for (int item = 0; item < quantities.length; item++) {
            for (int index = 0; index < lines.length; index++) {
                long quantity = quantities[item][index];
                lines[index] += quantity > 0 ? 1 : 0;
                units[index] += quantity;
                values[index] += problem.items().get(item).priceOfScaled(quantity) * Quantities.toDouble(quantity);
            }
        }
        boolean isPriced =
                problem.items().stream().anyMatch(item -> item.price().isPresent());
        String title = problem.capacity().isPresent() ? "Utilisation of the order capacity" : "Joint orders";
        return Table.titled(title, "Period", "Order lines", "Value", "Units", "Capacity", "Utilisation")
                .rows(
                        IntStream.range(0, lines.length)
                                .filter(index -> lines[index] > 0)
                                .boxed()
                                .toList(),
                        index -> {
                            double capacity = problem.capacity()
                                    .map(limit -> limit.at(index).doubleValue())
                                    .orElse(Double.NaN);
                            return List.of(
                                    Cell.text(schedule.period(index)),
                                    Cell.number(lines[index]),
                                    Cell.number(isPriced ? values[index] : Double.NaN),
                                    Cell.number(Quantities.toDouble(units[index])),
                                    Cell.number(capacity),
                                    Cell.share(Quantities.toDouble(units[index]), capacity));
                        });
    }
}
