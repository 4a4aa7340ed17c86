package dev.headstart.benchmark.erp;

import static dev.headstart.erp.internal.tryton.TrytonClient.is;

import dev.headstart.Options;
import dev.headstart.benchmark.erp.Business.Line;
import dev.headstart.erp.Proposal;
import dev.headstart.erp.Purchasing;
import dev.headstart.erp.Release;
import dev.headstart.erp.Settings;
import dev.headstart.erp.spi.PurchaseOrder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/**
 * Weekly purchasing against Tryton, in the weeks that end today. Each week Headstart applies its plan, the buyer leaves
 * one draft alone, changes one and confirms it a week late, and confirms the rest.
 */
public final class Loop {
    /** The number of weeks. */
    public static final int WEEKS = 8;

    private static final String SETTINGS = """
            "orderCost": 80, "lineCost": 4, "holdingRate": 0.25, "historyDays": 56, "safetyDays": 7,
            "exchangeRates": {"USD": 0.9}, "timeoutSeconds": 600""";

    /** The orders that were due, the drafts after the kill, and the exit status of the killed process. */
    public record Crash(int due, int written, int exitStatus) {}

    /**
     * What one week showed.
     *
     * @param seconds of the first {@code apply}
     * @param unlikePlan the lines that are in the plan or on Tryton's drafts, but not in both
     * @param twice the lines for an article whose stock and orders already last until its next planned delivery
     * @param caught the lines that would count as ordered twice if each were written once more
     * @param repeated the drafts that a second {@code apply} created or deleted
     * @param afterConfirming the lines that a plan on the same day finds due, once the buyer has been at work, for
     *     articles that are on the orders just confirmed or changed
     * @param outOfStock the articles with a stock below zero at the week's end
     */
    public record Week(
            Release release,
            double seconds,
            int lines,
            int unlikePlan,
            int twice,
            int caught,
            int repeated,
            int afterConfirming,
            int outOfStock) {}

    private final Office office;
    private final Business business;
    private final Path folder;
    private final Purchasing purchasing;
    private final long byHand;
    private LocalDate day = LocalDate.now(ZoneId.systemDefault()).minusWeeks(WEEKS);
    private List<Line> changed = List.of();
    /** Moves on each week, so that the buyer does not always pass over the same supplier. */
    private int turn;

    /** Fills the database with a company, its history and one buyer's draft. */
    public Loop(Office office, int items, int suppliers, Path folder) throws IOException {
        this.office = office;
        this.folder = folder;
        business = new Business(office, items, suppliers, day);
        byHand = business.buyByHand(day.plusDays(5));
        purchasing = Purchasing.load(Settings.read(office.settings(folder, office.url(), SETTINGS)));
    }

    /** Runs {@code headstart erp apply}, and kills it when half its orders are saved, before it hears of the last. */
    public Crash crash() throws IOException, InterruptedException {
        int due = purchasing.plan(day, Options.defaults()).dueOrders().size();
        CompletableFuture<Process> victim = new CompletableFuture<>();
        AtomicInteger left = new AtomicInteger((due + 1) / 2);
        Predicate<String> survives = call -> {
            if (call.contains("model.purchase.purchase.create") && left.decrementAndGet() == 0) {
                victim.join().destroyForcibly().onExit().join();
            }
            return left.get() > 0;
        };
        try (Relay relay = new Relay(office.url(), survives)) {
            Path settings = office.settings(Files.createDirectory(folder.resolve("killed")), relay.url(), SETTINGS);
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            Process process = new ProcessBuilder(
                            java,
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            dev.headstart.cli.Main.class.getName(),
                            "erp",
                            "apply",
                            settings.toString(),
                            "--date",
                            day.toString())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            victim.complete(process);
            int status = process.waitFor();
            return new Crash(
                    due, (int) newLines().stream().map(Line::order).distinct().count(), status);
        }
    }

    /** Runs the next week. */
    public Week week() {
        long start = System.nanoTime();
        Release release = purchasing.apply(day, Options.defaults());
        double seconds = (double) (System.nanoTime() - start) / 1e9;
        Release again = purchasing.apply(day, Options.defaults());
        List<Line> lines = newLines();
        Proposal proposal = release.proposal();
        int twice = orderedTwice(lines, proposal);
        List<Line> doubled = new ArrayList<>(lines);
        doubled.addAll(lines);
        int caught = orderedTwice(doubled, proposal);
        Set<String> bought = new HashSet<>();
        buy(lines).forEach(line -> bought.add(line.article().code));
        long afterConfirming = purchasing.plan(day, Options.defaults()).dueOrders().stream()
                .flatMap(order -> order.lines().stream())
                .filter(line -> bought.contains(line.product().name()))
                .count();
        business.passWeek(day);
        day = day.plusWeeks(1);
        long outOfStock = business.articles.values().stream()
                .filter(article -> article.stock < 0)
                .count();
        return new Week(
                release,
                seconds,
                lines.size(),
                unlike(lines, proposal),
                twice,
                caught,
                again.count(Release.Status.CREATED) + again.deleted().size(),
                (int) afterConfirming,
                (int) outOfStock);
    }

    /** Whether the buyer's own draft is still a draft, and was never saved again. */
    public boolean leftTheBuyersDraft() {
        return office
                .search("purchase.purchase", List.of(is("id", "=", byHand), is("state", "=", "draft")), "write_date")
                .stream()
                .anyMatch(row -> row.get("write_date").isEmpty());
    }

    /** The articles whose stock in Tryton is not the count by which the orders were judged. */
    public long miscounted() {
        return business.miscounted();
    }

    private List<Line> newLines() {
        Set<Long> peoples = new HashSet<>(Set.of(byHand));
        changed.forEach(line -> peoples.add(line.order()));
        return business.draftLines().stream()
                .filter(line -> !peoples.contains(line.order()))
                .toList();
    }

    private static int unlike(List<Line> lines, Proposal proposal) {
        List<String> planned = new ArrayList<>();
        proposal.dueOrders()
                .forEach(order -> order.lines()
                        .forEach(line -> planned.add(line.product().name() + " "
                                + line.stockQuantity().longValue() + " " + line.due())));
        int extra = 0;
        for (Line line : lines) {
            extra += planned.remove(line.article().code + " " + line.pieces() + " " + line.due()) ? 0 : 1;
        }
        return extra + planned.size();
    }

    private int orderedTwice(List<Line> lines, Proposal proposal) {
        int twice = 0;
        for (Line line : lines) {
            Article article = line.article();
            long weeks = proposal.plans().stream()
                    .flatMap(plan -> plan.orders().stream())
                    .filter(order -> order.date().isAfter(day)
                            && order.lines().stream()
                                    .anyMatch(later -> later.product().name().equals(article.code)))
                    .map(PurchaseOrder::date)
                    .min(Comparator.naturalOrder())
                    .map(next -> ChronoUnit.WEEKS.between(day, next) + article.leadWeeks())
                    .orElse((long) Article.HORIZON_WEEKS);
            twice += article.lastsFor(weeks) ? 1 : 0;
            article.coming += line.pieces();
        }
        lines.forEach(line -> line.article().coming -= line.pieces());
        return twice;
    }

    /** Does the buyer's work, and gives the lines that now count as supply. */
    private List<Line> buy(List<Line> lines) {
        business.confirm(changed);
        List<Long> orders = lines.stream().map(Line::order).distinct().toList();
        long alone = orders.size() > 1 ? orders.get(turn % orders.size()) : -1;
        long late = orders.size() > 2 ? orders.get((turn + 1) % orders.size()) : -1;
        turn += 2;
        changed = lines.stream().filter(line -> line.order() == late).toList();
        if (!changed.isEmpty()) {
            office.call(
                    "purchase.purchase.write", List.of(late), Map.of("comment", "Ask for delivery at the back gate."));
        }
        List<Line> bought = lines.stream().filter(line -> line.order() != alone).toList();
        bought.forEach(line -> line.article().coming += line.pieces());
        business.confirm(bought.stream().filter(line -> line.order() != late).toList());
        return bought;
    }
}
