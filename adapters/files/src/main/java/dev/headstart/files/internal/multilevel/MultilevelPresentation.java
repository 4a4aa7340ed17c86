package dev.headstart.files.internal.multilevel;

import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Presentation;
import dev.headstart.files.spi.Result;
import dev.headstart.location.multilevel.Customer;
import dev.headstart.location.multilevel.Level;
import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.location.multilevel.Routing;
import dev.headstart.location.multilevel.Site;
import dev.headstart.problem.ProblemType;
import java.util.ArrayList;
import java.util.List;

/** The summary of {@code multilevel-location}. */
public final class MultilevelPresentation implements Presentation<MultilevelLocation, Routing> {
    @Override
    public ProblemType<MultilevelLocation, Routing> problemType() {
        return MultilevelLocation.TYPE;
    }

    @Override
    public String describe(MultilevelLocation problem) {
        return Phrases.count(problem.siteCount(), "site") + " on " + Phrases.count(problem.levelCount(), "level") + ", "
                + Phrases.count(problem.customerCount(), "customer");
    }

    @Override
    public List<String> summary(MultilevelLocation problem, Result<Routing> result) {
        Routing plan = result.outcome().orElseThrow().plan();
        List<String> lines = new ArrayList<>();
        for (Level level : problem.levels()) {
            List<String> open = level.sites().stream()
                    .map(Site::id)
                    .filter(id -> plan.copies(id) > 0)
                    .map(id -> plan.copies(id) == 1 ? id : id + " (" + plan.copies(id) + " copies)")
                    .toList();
            lines.add("Level " + Phrases.quote(level.id()) + " opens " + open.size() + " of "
                    + Phrases.count(level.sites().size(), "site") + (open.isEmpty() ? "" : ": " + Phrases.list(open))
                    + ".");
        }
        List<String> unserved = problem.customers().stream()
                .map(Customer::id)
                .filter(id -> plan.routeOf(id).isEmpty())
                .toList();
        if (!unserved.isEmpty()) {
            lines.add(Phrases.count(unserved.size(), "customer") + " left unserved at a penalty: "
                    + Phrases.list(unserved) + ".");
        }
        return lines;
    }
}
