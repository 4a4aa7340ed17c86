package dev.headstart.files.internal.joint;

import dev.headstart.files.internal.ids.Numbering;
import dev.headstart.files.spi.JsonMapping;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Value;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Witness;
import dev.headstart.replenishment.joint.Item;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.Order;
import dev.headstart.replenishment.joint.OrderPlan;
import java.time.LocalDate;
import java.util.Optional;

/** The JSON of {@code joint-replenishment}. */
public final class JointMapping implements JsonMapping<JointReplenishment, OrderPlan> {
    @Override
    public ProblemType<JointReplenishment, OrderPlan> problemType() {
        return JointReplenishment.TYPE;
    }

    @Override
    public JointReplenishment readProblem(Value json) {
        return ProblemReader.read(json);
    }

    @Override
    public void writeProblem(JointReplenishment problem, JsonOutput out) {
        new ProblemWriter(problem, out).write();
    }

    @Override
    public OrderPlan readPlan(JointReplenishment problem, Value json) {
        Members plan = json.object("orders", "rejected");
        return OrderPlan.of(
                plan.get("orders").elements().stream()
                        .map(order -> readOrder(problem, order))
                        .toList(),
                plan.list("rejected").stream().map(Value::text).toList());
    }

    private static Order readOrder(JointReplenishment problem, Value json) {
        Members order = json.object("period", "date", "item", "quantity");
        int period = order.get("period").integer();
        order.find("date").ifPresent(date -> {
            Optional<LocalDate> expected = problem.dates().map(dates -> dates.startOf(period));
            if (!expected.equals(Optional.of(ProblemReader.date(date)))) {
                throw date.error("is " + date.text() + ", but period " + period
                        + expected.map(day -> " starts on " + day + ".").orElse(" has no date in this problem."));
            }
        });
        return json.locate(() ->
                Order.of(period, order.get("item").text(), order.get("quantity").decimal()));
    }

    @Override
    public void writePlan(JointReplenishment problem, OrderPlan plan, JsonOutput out) {
        out.objects("orders", plan.orders(), order -> {
            out.put("period", order.period());
            problem.dates()
                    .ifPresent(dates ->
                            out.put("date", dates.startOf(order.period()).toString()));
            out.put("item", order.item()).put("quantity", order.quantity());
        });
        if (!problem.demands().isEmpty()) {
            out.array("rejected", plan.rejected(), out::add);
        }
    }

    @Override
    public Witness readWitness(JointReplenishment problem, Value kind, Value json) {
        return WitnessJson.read(items(problem), kind, json);
    }

    @Override
    public void writeWitness(JointReplenishment problem, Witness witness, JsonOutput out) {
        WitnessJson.write(items(problem), witness, out);
    }

    private static Numbering items(JointReplenishment problem) {
        return new Numbering("item", problem.items(), Item::id);
    }
}
