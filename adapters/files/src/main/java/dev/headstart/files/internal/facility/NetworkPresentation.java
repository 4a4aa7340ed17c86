package dev.headstart.files.internal.facility;

import dev.headstart.Claim;
import dev.headstart.Solution;
import dev.headstart.files.internal.limits.ArrayLimits;
import dev.headstart.files.spi.Alternative;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Presentation;
import dev.headstart.files.spi.Result;
import dev.headstart.files.spi.Value;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Changes;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Witness;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What a network adds to summaries and solution files: open sites, changes from the start, and what-if bounds. */
public final class NetworkPresentation implements Presentation<FacilityLocation, Assignment> {
    private static final String CHANGES = "changes";
    private static final int MOVES_SHOWN = 5;

    @Override
    public ProblemType<FacilityLocation, Assignment> problemType() {
        return FacilityLocation.TYPE;
    }

    @Override
    public String describe(FacilityLocation problem) {
        boolean capacitated =
                problem.sites().stream().anyMatch(site -> site.capacity().isPresent());
        String sourcing = problem.sourcing() == Sourcing.SPLIT ? "split demand" : "single source";
        return Phrases.count(problem.siteCount(), "site") + ", " + Phrases.count(problem.customerCount(), "customer")
                + (capacitated ? ", capacitated, " + sourcing : ", uncapacitated")
                + (problem.maxOpen().isPresent()
                        ? ", at most " + problem.maxOpen().getAsInt() + " open"
                        : "");
    }

    @Override
    public List<String> summary(FacilityLocation problem, Result<Assignment> result) {
        Solution<Assignment> solution = result.outcome().orElseThrow();
        Assignment plan = solution.plan().on(problem);
        List<String> lines = new ArrayList<>();
        addList(lines, "Open sites", plan.openSites());
        addList(lines, "Not served in full", shortCustomers(problem, plan));
        result.start().ifPresent(start -> addChanges(lines, Changes.between(problem, start, plan)));
        if (result.wantsWhatIf()) {
            lines.addAll(WhatIf.of(problem, solution.certificate())
                    .lines(plan, solution.certificate().cost()));
        }
        return lines;
    }

    private static void addList(List<String> lines, String title, List<String> ids) {
        if (!ids.isEmpty()) {
            lines.add(title + " (" + ids.size() + "): " + Phrases.list(ids));
        }
    }

    private static List<String> shortCustomers(FacilityLocation problem, Assignment plan) {
        long[] delivered = new long[problem.customerCount()];
        for (int delivery = 0; delivery < plan.deliveryCount(); delivery++) {
            delivered[plan.customer(delivery)] += plan.scaledQuantity(delivery);
        }
        List<String> ids = new ArrayList<>();
        for (int customer = 0; customer < delivered.length; customer++) {
            if (plan.siteOf(customer) < 0 || delivered[customer] < problem.scaledDemand(customer)) {
                ids.add(problem.customers().get(customer).id());
            }
        }
        return ids;
    }

    private static void addChanges(List<String> lines, Changes changes) {
        List<Changes.Move> moves = changes.moves();
        if (changes.opened().isEmpty() && changes.closed().isEmpty() && moves.isEmpty()) {
            lines.add("No change from the start.");
            return;
        }
        addList(lines, "To open", changes.opened());
        addList(lines, "To close", changes.closed());
        if (!moves.isEmpty()) {
            lines.add("Customers to serve differently (" + moves.size() + "):");
        }
        for (Changes.Move move : moves.subList(0, Math.min(MOVES_SHOWN, moves.size()))) {
            lines.add("  " + move.customer() + ": " + sources(move.before()) + " -> " + sources(move.after()));
        }
        if (moves.size() > MOVES_SHOWN) {
            lines.add("  and " + (moves.size() - MOVES_SHOWN) + " more, listed under \"changes\" in the JSON");
        }
    }

    private static String sources(List<Assignment.Delivery> deliveries) {
        String sites = deliveries.stream()
                .map(part -> part.site()
                        + (part.share() == 1 ? "" : " (" + part.quantity().toPlainString() + ")"))
                .collect(Collectors.joining(" + "));
        return deliveries.isEmpty() ? "unserved" : sites;
    }

    @Override
    public List<Alternative> whatIf(FacilityLocation problem, Assignment plan, Witness witness, double bound) {
        return new WhatIf(problem, witness, bound).alternatives(plan.on(problem));
    }

    @Override
    public boolean isWhatIfCheap(FacilityLocation problem) {
        return WhatIf.isCheap(problem);
    }

    @Override
    public List<String> extraMembers() {
        return List.of(CHANGES, WhatIf.MEMBER);
    }

    @Override
    public void writeExtras(FacilityLocation problem, Result<Assignment> result, JsonOutput out) {
        Solution<Assignment> solution = result.outcome().orElseThrow();
        result.start().ifPresent(start -> {
            Changes changes = Changes.between(problem, start, solution.plan());
            out.startObject(CHANGES).array("opened", changes.opened(), out::add);
            out.array("closed", changes.closed(), out::add);
            out.objects("moves", changes.moves(), move -> {
                out.put("customer", move.customer());
                out.objects("before", move.before(), part -> writePart(part, out));
                out.objects("after", move.after(), part -> writePart(part, out));
            });
            out.end();
        });
        if (WhatIf.isCheap(problem) || (result.wantsWhatIf() && problem.siteCount() <= ArrayLimits.WHAT_IF_ENTRIES)) {
            WhatIf.of(problem, solution.certificate()).write(out);
        }
    }

    private static void writePart(Assignment.Delivery part, JsonOutput out) {
        out.put("site", part.site()).put("quantity", part.quantity());
    }

    @Override
    public List<String> checkExtras(FacilityLocation problem, Claim<Assignment> claim, Members solution) {
        List<String> objections = new ArrayList<>();
        solution.find(CHANGES)
                .ifPresent(changes -> checkChanges(problem, claim.plan().orElseThrow(), changes, objections));
        if (!solution.has(WhatIf.MEMBER)) {
            return objections;
        }
        Witness witness = claim.witness()
                .orElseGet(() -> FacilityLocation.TYPE.checker(problem).firstWitness());
        objections.addAll(WhatIf.check(problem, witness, solution));
        return objections;
    }

    /** The start is not in the file, but every change must end at the plan. */
    private static void checkChanges(FacilityLocation problem, Assignment plan, Value json, List<String> objections) {
        Members changes = json.object("opened", "closed", "moves");
        for (String member : List.of("opened", "closed")) {
            for (Value id : changes.list(member)) {
                if (plan.isOpen(PlanJson.site(problem, id)) != member.equals("opened")) {
                    objections.add("The changes list the site " + Phrases.quote(id.text()) + " as " + member
                            + ", but the plan does not.");
                }
            }
        }
        Set<String> moved = new HashSet<>();
        for (Value entry : changes.list("moves")) {
            Members move = entry.object("customer", "before", "after");
            String customer = problem.customers()
                    .get(PlanJson.customer(problem, move.get("customer")))
                    .id();
            if (!moved.add(customer)) {
                throw entry.error("repeats the customer " + Phrases.quote(customer) + ".");
            }
            Map<String, BigDecimal> planned = new HashMap<>();
            plan.deliveriesTo(customer)
                    .forEach(part -> planned.put(part.site(), part.quantity().stripTrailingZeros()));
            Map<String, BigDecimal> listed = new HashMap<>();
            for (Value delivery : move.list("after")) {
                Members part = delivery.object("site", "quantity");
                listed.merge(
                        part.get("site").text(), part.get("quantity").decimal().stripTrailingZeros(), BigDecimal::add);
            }
            if (!listed.equals(planned)) {
                objections.add(
                        "The changes serve the customer " + Phrases.quote(customer) + " otherwise than the plan.");
            }
        }
    }
}
