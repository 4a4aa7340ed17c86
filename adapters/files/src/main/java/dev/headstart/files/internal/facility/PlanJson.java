package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Value;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;

/** The JSON of a network's plan. */
final class PlanJson {
    private static final double SHARE_TOLERANCE = 1e-9;

    private final FacilityLocation problem;
    private final boolean isStart;
    private final Assignment.Builder plan;
    /** For each customer, the sum of the shares so far that came without a quantity. */
    private final BigDecimal[] shares;

    private PlanJson(FacilityLocation problem, boolean isStart) {
        this.problem = problem;
        this.isStart = isStart;
        plan = Assignment.builder(problem);
        shares = new BigDecimal[problem.customerCount()];
    }

    static void write(FacilityLocation problem, Assignment plan, JsonOutput out) {
        out.array("open", plan.openSites(), out::add);
        out.objects("assignments", plan.deliveries(), delivery -> {
            out.put("customer", delivery.customer()).put("site", delivery.site());
            out.put("share", delivery.share());
            if (problem.sourcing() == Sourcing.SPLIT) {
                out.put("quantity", delivery.quantity());
            }
        });
    }

    /** Reads a plan. A start may leave out its open sites, which are then those that deliver. */
    static Assignment read(FacilityLocation problem, Value json, boolean isStart) {
        Members members = json.object("open", "assignments");
        PlanJson reader = new PlanJson(problem, isStart);
        boolean listsOpen = !isStart || members.has("open");
        if (listsOpen) {
            reader.readOpen(members.get("open"));
        }
        for (Value entry : members.get("assignments").elements()) {
            Members delivery = entry.object("customer", "site", "share", "quantity");
            int customer = customer(problem, delivery.get("customer"));
            int site = site(problem, delivery.get("site"));
            reader.plan.assignScaled(customer, site, entry.locate(() -> reader.quantity(customer, delivery)));
            if (!listsOpen) {
                reader.plan.open(site);
            }
        }
        return reader.plan.build();
    }

    private void readOpen(Value ids) {
        BitSet seen = new BitSet();
        for (Value id : ids.elements()) {
            plan.open(newSite(problem, id, seen));
        }
    }

    /** A site that is not yet among those seen, to which it is added. */
    static int newSite(FacilityLocation problem, Value id, BitSet seen) {
        int site = site(problem, id);
        if (seen.get(site)) {
            throw id.error("repeats the site " + Phrases.quote(id.text()) + ".");
        }
        seen.set(site);
        return site;
    }

    private long quantity(int customer, Members delivery) {
        long demand = problem.scaledDemand(customer);
        BigDecimal share = delivery.stated("share").map(Value::decimal).orElse(BigDecimal.ONE);
        boolean isWhole = share.compareTo(BigDecimal.ONE) == 0;
        if (share.signum() < 0 || share.doubleValue() > 1 + SHARE_TOLERANCE) {
            throw delivery.get("share").error(of(customer) + " is " + share + ", but must lie between 0 and 1.");
        }
        if (!delivery.has("quantity")) {
            long part = isWhole ? demand : nextPart(customer, share);
            if (part == demand && share.doubleValue() < 1 - SHARE_TOLERANCE && (demand == 0 || !isStart)) {
                throw delivery.get("share")
                        .error(of(customer) + " is " + share + ", but that is its whole demand, so it must be 1.");
            }
            return part;
        }
        long quantity = Quantities.scale(delivery.get("quantity").decimal(), "The quantity " + of(customer));
        if (!delivery.has("share")) {
            return quantity;
        } else if (isStart) {
            // The plan may be for last month's demands: as in Assignment.on, a whole stays whole and a part stays put.
            return isWhole ? demand : quantity;
        }
        double derived = demand == 0 ? 1 : (double) quantity / (double) demand;
        if (Math.abs(derived - share.doubleValue()) > SHARE_TOLERANCE) {
            throw delivery.get("share")
                    .error(of(customer) + " is " + share + ", which contradicts the quantity of "
                            + Quantities.format(quantity) + " out of a demand of " + Quantities.format(demand) + ".");
        }
        return quantity;
    }

    /** Rounds the running total rather than each part, so that shares that add up to 1 deliver the exact demand. */
    private long nextPart(int customer, BigDecimal share) {
        BigDecimal before = shares[customer] == null ? BigDecimal.ZERO : shares[customer];
        shares[customer] = before.add(share).min(BigDecimal.valueOf(2));
        return Math.min(Quantities.LIMIT, part(customer, shares[customer]) - part(customer, before));
    }

    private long part(int customer, BigDecimal share) {
        long demand = problem.scaledDemand(customer);
        return Math.abs(share.doubleValue() - 1) <= SHARE_TOLERANCE
                ? demand
                : share.multiply(BigDecimal.valueOf(demand))
                        .setScale(0, RoundingMode.HALF_UP)
                        .longValue();
    }

    private String of(int customer) {
        return "for " + problem.customers().get(customer);
    }

    static int site(FacilityLocation problem, Value id) {
        String name = id.text();
        try {
            return problem.siteIndex(name);
        } catch (InvalidInputException unknown) {
            throw id.error("names the site " + Phrases.quote(name) + ", which the problem does not have.");
        }
    }

    static int customer(FacilityLocation problem, Value id) {
        String name = id.text();
        try {
            return problem.customerIndex(name);
        } catch (InvalidInputException unknown) {
            throw id.error("names the customer " + Phrases.quote(name) + ", which the problem does not have.");
        }
    }
}
