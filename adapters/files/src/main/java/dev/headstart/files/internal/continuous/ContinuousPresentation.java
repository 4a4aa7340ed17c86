package dev.headstart.files.internal.continuous;

import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Presentation;
import dev.headstart.files.spi.Result;
import dev.headstart.location.continuous.ContinuousLocation;
import dev.headstart.location.continuous.Siting;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The summary of a greenfield study: how far the demand travels, and where the first sites are. */
public final class ContinuousPresentation implements Presentation<ContinuousLocation, Siting> {
    private static final int LISTED = 10;
    private static final int LISTED_AXES = 4;

    @Override
    public ProblemType<ContinuousLocation, Siting> problemType() {
        return ContinuousLocation.TYPE;
    }

    @Override
    public String describe(ContinuousLocation problem) {
        String space =
                problem.dimensions() == 2 ? "in the plane" : "in " + Phrases.count(problem.dimensions(), "dimension");
        return Phrases.count(problem.customerCount(), "customer") + " " + (problem.isOnEarth() ? "on Earth" : space);
    }

    @Override
    public List<String> summary(ContinuousLocation problem, Result<Siting> result) {
        Siting plan = result.outcome().orElseThrow().plan().on(problem);
        int count = plan.sites().size();
        double carried = 0;
        double demand = 0;
        double farthest = 0;
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            double length = problem.length(customer, plan.sites().get(plan.siteOf(customer)));
            carried += length * Quantities.toDouble(problem.scaledDemand(customer));
            demand += Quantities.toDouble(problem.scaledDemand(customer));
            farthest = Math.max(farthest, length);
        }
        List<String> lines = new ArrayList<>();
        lines.add(Phrases.count(count, "site") + "."
                + (demand == 0
                        ? ""
                        : " In a straight line, demand is " + length(problem, carried / demand)
                                + " from its site on average, and the farthest customer " + length(problem, farthest)
                                + "."));
        IntStream.range(0, Math.min(LISTED, count)).forEach(site -> lines.add(line(problem, plan, site)));
        if (count > LISTED) {
            lines.add("And " + Phrases.count(count - LISTED, "more site") + ".");
        }
        return lines;
    }

    private static String line(ContinuousLocation problem, Siting plan, int number) {
        Siting.Site site = plan.sites().get(number);
        int served = 0;
        long demand = 0;
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            if (plan.siteOf(customer) == number) {
                served++;
                demand += problem.scaledDemand(customer);
                double length = problem.length(customer, site);
                nearest = length < least ? customer : nearest;
                least = Math.min(least, length);
            }
        }
        String start = site.id() + " at " + place(problem, site.coordinates());
        if (served == 0) {
            return start + " serves nobody.";
        }
        return start + ", " + (least == 0 ? "on " : length(problem, least) + " from ")
                + Phrases.quote(problem.customers().get(nearest).id()) + ": " + Phrases.count(served, "customer")
                + ", demand " + Quantities.format(demand) + ".";
    }

    private static String place(ContinuousLocation problem, List<Double> coordinates) {
        if (problem.isOnEarth()) {
            return String.format(Locale.ROOT, "lat %.4f, lon %.4f", coordinates.get(0), coordinates.get(1));
        }
        return coordinates.stream()
                .limit(LISTED_AXES)
                .map(Phrases::number)
                .collect(Collectors.joining(", ", "(", coordinates.size() > LISTED_AXES ? ", ...)" : ")"));
    }

    private static String length(ContinuousLocation problem, double length) {
        String unit = !problem.isOnEarth() ? "" : problem.distance().inMiles() ? " miles" : " km";
        return Phrases.number(
                        BigDecimal.valueOf(length).round(new MathContext(3)).doubleValue())
                + unit;
    }
}
