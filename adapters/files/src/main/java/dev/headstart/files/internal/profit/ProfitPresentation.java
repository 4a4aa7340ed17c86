package dev.headstart.files.internal.profit;

import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Presentation;
import dev.headstart.files.spi.Result;
import dev.headstart.location.profit.Customer;
import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.location.profit.Selection;
import dev.headstart.problem.ProblemType;
import java.util.ArrayList;
import java.util.List;

/** The summary of {@code profit-location}. */
public final class ProfitPresentation implements Presentation<ProfitLocation, Selection> {
    @Override
    public ProblemType<ProfitLocation, Selection> problemType() {
        return ProfitLocation.TYPE;
    }

    @Override
    public String describe(ProfitLocation problem) {
        return (problem.hubCount() == 0 ? "" : Phrases.count(problem.hubCount(), "hub") + ", ")
                + Phrases.count(problem.siteCount(), "site") + ", "
                + Phrases.count(problem.customerCount(), "customer");
    }

    @Override
    public List<String> summary(ProfitLocation problem, Result<Selection> result) {
        Selection plan = result.outcome().orElseThrow().plan();
        List<String> lines = new ArrayList<>();
        if (problem.hubCount() > 0) {
            lines.add(opens(plan.openHubs(), problem.hubCount(), "hub"));
        }
        lines.add(opens(plan.openSites(), problem.siteCount(), "site"));
        List<String> unserved = problem.customers().stream()
                .map(Customer::id)
                .filter(id -> plan.siteOf(id).isEmpty())
                .toList();
        lines.add("Serves " + (problem.customerCount() - unserved.size()) + " of "
                + Phrases.count(problem.customerCount(), "customer")
                + (unserved.isEmpty() ? "" : ", leaving out " + Phrases.list(unserved)) + ".");
        return lines;
    }

    private static String opens(List<String> open, int count, String noun) {
        return "Opens " + open.size() + " of " + Phrases.count(count, noun)
                + (open.isEmpty() ? "" : ": " + Phrases.list(open)) + ".";
    }
}
