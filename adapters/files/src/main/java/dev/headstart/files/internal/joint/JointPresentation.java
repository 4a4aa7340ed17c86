package dev.headstart.files.internal.joint;

import dev.headstart.Claim;
import dev.headstart.Headstart;
import dev.headstart.Solution;
import dev.headstart.files.internal.periods.PeriodJson;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Presentation;
import dev.headstart.files.spi.Result;
import dev.headstart.files.spi.Value;
import dev.headstart.problem.ProblemType;
import dev.headstart.replenishment.baseline.Baselines;
import dev.headstart.replenishment.joint.ItemShortage;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.Order;
import dev.headstart.replenishment.joint.OrderPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The summary of a joint replenishment: its orders, its savings, and what is rejected or late. */
public final class JointPresentation implements Presentation<JointReplenishment, OrderPlan> {
    private static final String SHORTAGES = "shortages";
    private static final int LISTED = 10;

    @Override
    public ProblemType<JointReplenishment, OrderPlan> problemType() {
        return JointReplenishment.TYPE;
    }

    @Override
    public String describe(JointReplenishment problem) {
        return Phrases.count(problem.items().size(), "item") + ", " + Phrases.count(problem.periods(), "period")
                + (problem.demands().isEmpty()
                        ? ""
                        : ", " + Phrases.count(problem.demands().size(), "single demand"));
    }

    @Override
    public List<String> summary(JointReplenishment problem, Result<OrderPlan> result) {
        Solution<OrderPlan> solution = result.outcome().orElseThrow();
        OrderPlan plan = solution.plan();
        List<String> periods = plan.orders().stream()
                .map(Order::period)
                .distinct()
                .sorted()
                .map(period -> period
                        + problem.dates()
                                .map(dates -> " (" + dates.startOf(period) + ")")
                                .orElse(""))
                .toList();
        List<String> lines = new ArrayList<>();
        lines.add(
                periods.isEmpty()
                        ? "Nothing needs to be ordered."
                        : Phrases.count(plan.orders().size(), "order line") + " in "
                                + Phrases.count(periods.size(), "period") + ": "
                                + String.join(", ", periods.subList(0, Math.min(LISTED, periods.size())))
                                + (periods.size() > LISTED ? " and " + (periods.size() - LISTED) + " more." : "."));
        Baselines baselines = Baselines.of(Headstart.load(), problem);
        double cost = solution.certificate().cost();
        baselines.lotForLot().ifPresent(baseline -> lines.add(PeriodJson.saving(cost, baseline, "lot-for-lot")));
        baselines
                .eachAlone()
                .ifPresent(baseline -> lines.add(PeriodJson.saving(cost, baseline, "planning each item alone")));
        if (!plan.rejected().isEmpty()) {
            lines.add("Rejects " + Phrases.count(plan.rejected().size(), "demand") + ": "
                    + Phrases.list(plan.rejected()) + ".");
        }
        List<ItemShortage> shortages = problem.shortages();
        shortages.stream().limit(LISTED).forEach(shortage -> lines.add("Shortage: " + shortage + "."));
        if (shortages.size() > LISTED) {
            lines.add("The solution file lists all " + shortages.size() + " shortages.");
        }
        return lines;
    }

    @Override
    public List<String> extraMembers() {
        return List.of(SHORTAGES);
    }

    @Override
    public void writeExtras(JointReplenishment problem, Result<OrderPlan> result, JsonOutput out) {
        if (problem.servesLate()) {
            out.objects(SHORTAGES, problem.shortages(), shortage -> {
                out.put("item", shortage.item()).put("period", shortage.period());
                out.put("quantity", shortage.quantity()).put("of", kind(shortage));
                shortage.metIn().ifPresent(period -> out.put("metIn", period));
            });
        }
    }

    private static String kind(ItemShortage shortage) {
        return shortage.isStockTarget() ? "stock" : "demand";
    }

    @Override
    public List<String> checkExtras(JointReplenishment problem, Claim<OrderPlan> claim, Members solution) {
        List<Value> listed = solution.list(SHORTAGES);
        List<ItemShortage> found = problem.shortages();
        if (listed.size() != found.size()) {
            return solution.has(SHORTAGES)
                    ? List.of("The solution lists " + Phrases.count(listed.size(), "shortage") + ", but there are "
                            + found.size() + ".")
                    : List.of();
        }
        return IntStream.range(0, found.size())
                .filter(place -> !agrees(listed.get(place), found.get(place)))
                .mapToObj(place -> "Shortage number " + (place + 1) + " is wrong: " + found.get(place) + ".")
                .toList();
    }

    private static boolean agrees(Value json, ItemShortage shortage) {
        Members listed = json.object("item", "period", "quantity", "of", "metIn");
        return listed.get("item").text().equals(shortage.item())
                && listed.get("period").integer() == shortage.period()
                && listed.get("quantity").decimal().compareTo(shortage.quantity()) == 0
                && listed.get("of").text().equals(kind(shortage))
                && listed.find("metIn").map(Value::integer).orElse(0)
                        == shortage.metIn().orElse(0);
    }
}
