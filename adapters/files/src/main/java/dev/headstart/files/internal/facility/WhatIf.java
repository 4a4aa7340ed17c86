package dev.headstart.files.internal.facility;

import dev.headstart.Certificate;
import dev.headstart.files.internal.limits.ArrayLimits;
import dev.headstart.files.spi.Alternative;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Value;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.PriceTree;
import dev.headstart.location.facility.Prices;
import dev.headstart.location.facility.SiteBounds;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Sense;
import dev.headstart.problem.Witness;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The bounds on the cost of opening or closing each site: written, shown and checked. */
final class WhatIf {
    static final String MEMBER = ArrayLimits.WHAT_IF;

    /** Each bound takes a pass over the sites, and with capacities a knapsack over them. */
    private static final int FREE_SITES = 2000;

    private static final int FREE_CAPACITATED_SITES = 200;
    private static final double TOLERANCE = 1e-12;

    private final FacilityLocation problem;
    private final SiteBounds bounds;
    private final double overall;

    /** Works from the root's prices and the bound that is known already, which spares checking a whole tree again. */
    WhatIf(FacilityLocation problem, Witness witness, double overall) {
        this.problem = problem;
        this.bounds = SiteBounds.of(problem, prices(problem, witness));
        this.overall = overall;
    }

    /** Any prices give true bounds, so a witness without plain ones falls back on the checker's. */
    private static Prices prices(FacilityLocation problem, Witness witness) {
        if (witness instanceof PriceTree tree) {
            return tree.root();
        }
        Witness plain = witness instanceof Prices
                ? witness
                : FacilityLocation.TYPE.checker(problem).firstWitness();
        return plain instanceof Prices prices ? prices : Prices.of(new double[problem.customerCount()]);
    }

    static WhatIf of(FacilityLocation problem, Certificate certificate) {
        return new WhatIf(problem, certificate.witness(), certificate.bound());
    }

    /** Whether the figures cost too little to be worth asking for. */
    static boolean isCheap(FacilityLocation problem) {
        boolean capacitated =
                problem.sites().stream().anyMatch(site -> site.capacity().isPresent());
        return problem.siteCount() <= (capacitated ? FREE_CAPACITATED_SITES : FREE_SITES);
    }

    private double bound(String site, boolean open) {
        return Math.max(overall, open ? bounds.ifOpen(site) : bounds.ifClosed(site));
    }

    void write(JsonOutput out) {
        out.objects(MEMBER, problem.sites(), site -> {
            out.put("site", site.id()).put("ifOpen", bound(site.id(), true)).put("ifClosed", bound(site.id(), false));
        });
    }

    /** For each site, the opposite of what the plan does with it: closings first, and the cheapest changes first. */
    List<Alternative> alternatives(Assignment plan) {
        record Change(String site, boolean opens, double bound) {}
        return IntStream.range(0, problem.siteCount())
                .mapToObj(site -> {
                    String id = problem.sites().get(site).id();
                    return new Change(id, !plan.isOpen(site), bound(id, !plan.isOpen(site)));
                })
                .sorted(Comparator.comparing(Change::opens).thenComparingDouble(Change::bound))
                .map(change -> Alternative.of((change.opens() ? "open " : "close ") + change.site(), change.bound()))
                .toList();
    }

    List<String> lines(Assignment plan, double cost) {
        List<String> lines = new ArrayList<>(List.of("What if (proven lower bounds; the true cost may be higher):"));
        alternatives(plan).forEach(other -> lines.add("  " + other.change() + ": " + verdict(other.bound(), cost)));
        return lines;
    }

    private static String verdict(double bound, double cost) {
        if (Double.isInfinite(bound)) {
            return "no plan obeys the rules";
        }
        String extra = bound > cost ? " (+" + Phrases.bound(bound - cost, Sense.MINIMISE) + ")" : "";
        return "at least " + Phrases.bound(bound, Sense.MINIMISE) + extra;
    }

    /** The saved figures that are stronger than the witness proves, in a solution whose own bound has been checked. */
    static List<String> check(FacilityLocation problem, Witness witness, Members solution) {
        double stated = solution.find("certificate")
                .flatMap(certificate -> certificate.openObject().find("bound"))
                .map(Value::number)
                .orElse(0.0);
        List<String> objections = new WhatIf(problem, witness, stated).check(solution.list(MEMBER));
        // The stated bound may be weaker than the witness's, which is dear to work out again.
        if (!objections.isEmpty()
                && FacilityLocation.TYPE.checker(problem).prove(witness) instanceof Proof.Bound proven) {
            return new WhatIf(problem, witness, proven.value()).check(solution.list(MEMBER));
        }
        return objections;
    }

    private List<String> check(List<Value> entries) {
        List<String> objections = new ArrayList<>();
        BitSet seen = new BitSet();
        for (Value entry : entries) {
            Members figures = entry.object("site", "ifOpen", "ifClosed");
            String site = problem.sites()
                    .get(PlanJson.newSite(problem, figures.get("site"), seen))
                    .id();
            for (String member : List.of("ifOpen", "ifClosed")) {
                Value figure = figures.get(member);
                double claimed = figure.isNull() ? Double.POSITIVE_INFINITY : figure.number();
                double proven = bound(site, member.equals("ifOpen"));
                if (claimed > proven + TOLERANCE * Math.abs(proven)) {
                    objections.add("The what-if bound " + member + " of site " + Phrases.quote(site) + " is given as "
                            + (figure.isNull() ? "null (no plan)" : claimed) + ", but the witness proves only " + proven
                            + ".");
                }
            }
        }
        return objections;
    }
}
