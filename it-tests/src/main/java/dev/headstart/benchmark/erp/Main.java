package dev.headstart.benchmark.erp;

import dev.headstart.benchmark.Table;
import dev.headstart.erp.Proposal;
import dev.headstart.erp.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Runs the loop against Tryton: {@code [ITEMS SUPPLIERS]}, by default 500 and 20. */
public final class Main {
    private Main() {}

    /** Prints the results as Markdown. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        int items = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 500;
        int suppliers = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 20;
        Path folder = Files.createTempDirectory("headstart-tryton");
        try (TrytonServer server = new TrytonServer(folder);
                Office office = new Office(server.newDatabase("loop"))) {
            run(new Loop(office, items, suppliers, folder), items + " items, " + suppliers + " suppliers");
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static void run(Loop loop, String title) throws IOException, InterruptedException {
        Loop.Crash crash = loop.crash();
        System.out.println("Killed with " + crash.written() + " of " + crash.due() + " drafts written; exit status "
                + crash.exitStatus() + ".");
        Table table = Table.titled(
                title,
                "week",
                "created",
                "kept",
                "deleted",
                "lines",
                "unlike the plan",
                "ordered twice",
                "caught if doubled",
                "changed by a second run",
                "due again",
                "out of stock",
                "gap",
                "saving over lot-for-lot",
                "over items alone",
                "seconds");
        for (int number = 1; number <= Loop.WEEKS; number++) {
            Loop.Week week = loop.week();
            Release release = week.release();
            Proposal proposal = release.proposal();
            release.failures().forEach(System.err::println);
            table.row(
                    number,
                    release.count(Release.Status.CREATED),
                    release.count(Release.Status.KEPT),
                    release.deleted().size(),
                    week.lines(),
                    week.unlikePlan(),
                    week.twice(),
                    week.caught(),
                    week.repeated(),
                    week.afterConfirming(),
                    week.outOfStock(),
                    Table.decimal(100 * proposal.gap(), 2) + "%",
                    saving(proposal, proposal.lotForLot().orElseThrow()),
                    saving(proposal, proposal.eachAlone().orElseThrow()),
                    Table.decimal(week.seconds(), 1));
        }
        System.out.println();
        System.out.println("The buyer's own draft was " + (loop.leftTheBuyersDraft() ? "not touched" : "**touched**")
                + ". Articles whose stock in Tryton differs from the count: " + loop.miscounted() + ".");
    }

    private static String saving(Proposal proposal, double baseline) {
        return Table.decimal(100 * (1 - proposal.cost() / baseline), 1) + "%";
    }
}
