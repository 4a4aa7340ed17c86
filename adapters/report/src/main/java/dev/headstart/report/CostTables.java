package dev.headstart.report;

import dev.headstart.Certificate;
import dev.headstart.files.spi.Alternative;
import dev.headstart.files.spi.Phrases;
import dev.headstart.problem.Evaluation;
import dev.headstart.report.internal.text.Names;
import dev.headstart.report.internal.text.Numbers;
import dev.headstart.report.spi.Cell;
import dev.headstart.report.spi.Table;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The tables that every problem type has. */
final class CostTables {
    private CostTables() {}

    static Table byKind(Findings<?> findings, Evaluation plan) {
        Optional<Evaluation> today = findings.today();
        Table table = Table.titled(findings.objective() + " by kind", "Kind", "Today", "This plan", "Change", "Share");
        Set<String> all = new LinkedHashSet<>(plan.breakdown().keySet());
        today.ifPresent(start -> all.addAll(start.breakdown().keySet()));
        if (all.size() < 2 && today.isEmpty()) {
            return table;
        }
        List<String> kinds = List.copyOf(plan.breakdown().keySet());
        int counted = counted(plan);
        List<String> apart = counted == 0 ? List.of() : kinds.subList(counted, kinds.size());
        boolean hasShares = counted > 0 && plan.breakdown().values().stream().allMatch(value -> value >= 0);
        if (today.filter(start -> !start.isFeasible()).isPresent()) {
            table.caption("Today’s plan breaks rules, so its figures are no fair comparison.");
        }
        for (String kind : all) {
            double value = plan.breakdown().getOrDefault(kind, 0.0);
            if (apart.contains(kind)) {
                table.caption(Names.words(kind) + " of " + Numbers.plain(value) + " comes on top: it is in neither the "
                        + findings.objective().toLowerCase(Locale.ROOT) + " nor the gap.");
            } else {
                double before = today.map(start -> start.breakdown().getOrDefault(kind, 0.0))
                        .orElse(Double.NaN);
                table.row(cells(Names.words(kind), before, value, Cell.share(value, hasShares ? plan.cost() : 0)));
            }
        }
        double before = today.map(Evaluation::cost).orElse(Double.NaN);
        return table.total(cells(findings.objective(), before, plan.cost(), Cell.number("")));
    }

    private static Cell[] cells(String kind, double before, double after, Cell share) {
        String change = Double.isFinite(before) ? Numbers.signed(Numbers.difference(after, before)) : "";
        return new Cell[] {Cell.text(kind), Cell.number(before), Cell.number(after), Cell.number(change), share};
    }

    /** How many of the kinds, from the first, add up to the cost. A type may list more, such as a fixed spend. */
    private static int counted(Evaluation plan) {
        int counted = 0;
        int seen = 0;
        double sum = 0;
        double size = 0;
        for (Map.Entry<String, Double> part : plan.breakdown().entrySet()) {
            seen++;
            sum += part.getValue();
            size += Math.abs(part.getValue());
            counted = Math.abs(sum - plan.cost()) <= 1e-9 * size ? seen : counted;
        }
        return counted;
    }

    /** The changes that are proven to be worse. The others share one row, with the bound of all plans. */
    static Table whatIf(Findings<?> findings, List<Alternative> alternatives) {
        List<Alternative> worse = alternatives.stream()
                .filter(other -> findings.sense().prefers(findings.cost(), other.bound()))
                .toList();
        Table table = Table.titled(
                        "What if",
                        "Change",
                        findings.minimises() ? "Any such plan costs at least" : "Any such plan earns at most",
                        "Against this plan")
                .caption("Proven limits for the best plan with one decision reversed and all others free to adapt."
                        + " The true figure may be worse.");
        List<String> open = alternatives.stream()
                .filter(other -> !findings.sense().prefers(findings.cost(), other.bound()))
                .map(Alternative::change)
                .toList();
        if (!open.isEmpty()) {
            table.row(
                    Cell.text(open.size() == 1 ? Names.capitalised(open.get(0)) : "Any one of: " + Phrases.list(open)),
                    Cell.number(Verdict.bound(findings, findings.bound())),
                    Cell.number("not proven worse"));
        }
        return table.rows(worse, other -> {
            boolean isPossible = Double.isFinite(other.bound());
            return List.of(
                    Cell.text(Names.capitalised(other.change())),
                    Cell.number(isPossible ? Verdict.bound(findings, other.bound()) : ""),
                    Cell.number(isPossible ? loss(findings, other.bound()) : "no plan obeys the rules"));
        });
    }

    private static String loss(Findings<?> findings, double bound) {
        double loss = Math.abs(Numbers.difference(bound, findings.cost()));
        return "at least " + Numbers.rounded(loss, 3, RoundingMode.FLOOR) + (findings.minimises() ? " more" : " less");
    }

    static Table rivals(Findings<?> findings) {
        return Table.titled(
                        "The runs compared", "Run", findings.objective(), "Proven gap", "First plan, s", "Ran for, s")
                .rows(findings.rivals(), rival -> {
                    Evaluation end = rival.evaluation();
                    String gap = end.isFeasible()
                            ? Phrases.gap(Certificate.gap(end.cost(), findings.bound()))
                            : "infeasible: breaks "
                                    + Numbers.count(end.violations().size(), "rule");
                    return List.of(
                            Cell.text(rival.name()),
                            Cell.number(end.isFeasible() ? end.cost() : Double.NaN),
                            Cell.number(gap),
                            Cell.number(
                                    rival.steps().isEmpty()
                                            ? "none"
                                            : Numbers.fixed(rival.steps().get(0).seconds(), 3)),
                            Cell.number(Numbers.fixed(History.seconds(rival.elapsed()), 3)));
                });
    }

    /** A row for each of several problems, and their sums if all have a plan and the same sense. */
    static Table overview(List<String> names, List<Findings<?>> all) {
        boolean isAlike = all.stream().map(Findings::sense).distinct().count() == 1;
        String objective = isAlike ? all.get(0).objective() : "Cost or profit";
        Table table = Table.titled("Overview", "Problem", objective, "Proven bound", "Gap", "Status");
        List<Integer> places = new ArrayList<>();
        names.forEach(name -> places.add(places.size()));
        table.rows(places, place -> {
            Findings<?> one = all.get(place);
            return List.of(
                    Cell.text(names.get(place)),
                    Cell.number(one.cost()),
                    Cell.number(Verdict.bound(one, one.bound())),
                    Cell.number(one.best().isPresent() ? Phrases.gap(one.gap()) : ""),
                    Cell.text(
                            one.isRejected() ? "rejected" : one.status().name().toLowerCase(Locale.ROOT)));
        });
        if (isAlike && all.stream().allMatch(one -> one.best().isPresent())) {
            double cost = all.stream().mapToDouble(Findings::cost).sum();
            double bound = all.stream().mapToDouble(Findings::bound).sum();
            table.total(
                    Cell.text("All"),
                    Cell.number(cost),
                    Cell.number(Verdict.bound(all.get(0), bound)),
                    Cell.number(Phrases.gap(Certificate.gap(cost, bound))),
                    Cell.text(""));
        }
        return table;
    }
}
