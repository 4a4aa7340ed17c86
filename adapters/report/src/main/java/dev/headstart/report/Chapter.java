package dev.headstart.report;

import dev.headstart.files.spi.Presentation;
import dev.headstart.files.spi.Result;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.report.internal.text.Names;
import dev.headstart.report.internal.text.Numbers;
import dev.headstart.report.spi.Figure;
import dev.headstart.report.spi.Page;
import dev.headstart.report.spi.ReportSection;
import dev.headstart.report.spi.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;

/** Everything that is shown of one problem, as the template reads it. */
final class Chapter<L extends Plan> implements Page<L> {
    final Verdict verdict;
    final List<Table> comparison = new ArrayList<>();
    final List<Figure> figures = new ArrayList<>();
    final List<String> brief = new ArrayList<>();
    final List<Figure> history = new ArrayList<>();
    final List<Table> tables = new ArrayList<>();
    String subject;
    private final Findings<L> findings;

    Chapter(Findings<L> findings, List<History.Step> steps, ClassLoader loader) {
        this.findings = findings;
        verdict = new Verdict(findings);
        subject = Names.words(findings.problem().type().id());
        if (!findings.rivals().isEmpty()) {
            comparison.add(CostTables.rivals(findings));
        }
        HistoryChart.of(findings, steps).ifPresent(history::add);
        findings.best().ifPresent(best -> add(CostTables.byKind(findings, best.evaluation())));
        fill(findings.problem().type(), loader);
        tables.addAll(verdict.appendix);
        findings.outcome()
                .filter(outcome -> findings.rivals().isEmpty())
                .ifPresent(
                        outcome -> subject += " · ran for " + Numbers.rough(History.seconds(outcome.elapsed())) + " s");
    }

    @SuppressWarnings("unchecked") // a provider for this type takes this type's problems and plans
    private <P extends Problem<L>> void fill(ProblemType<P, L> type, ClassLoader loader) {
        P problem = type.problemClass().cast(findings.problem());
        Optional<ReportSection<P, L>> section = provider(
                        ReportSection.class, found -> found.problemType().id(), loader)
                .map(found -> (ReportSection<P, L>) found);
        Optional<Presentation<P, L>> presentation = provider(
                        Presentation.class, found -> found.problemType().id(), loader)
                .map(found -> (Presentation<P, L>) found);
        presentation.ifPresent(words -> subject += " · " + words.describe(problem));
        findings.best().ifPresent(best -> {
            section.ifPresent(found -> found.show(problem, best.plan(), this));
            presentation.ifPresent(words -> present(words, problem, best, section.isPresent()));
        });
    }

    private <P extends Problem<L>> void present(
            Presentation<P, L> words, P problem, Findings.Priced<L> best, boolean hasTables) {
        findings.source().filter(result -> best.maker().isEmpty()).ifPresent(result -> {
            Result<L> plain = Result.of(result.problem(), result.outcome());
            // A summary's lists are indented under a line that ends in a colon. A section has tables in their place.
            words.summary(problem, result.start().map(plain::startedFrom).orElse(plain)).stream()
                    .filter(line -> !line.isBlank() && !(hasTables && (line.startsWith(" ") || line.endsWith(":"))))
                    .forEach(brief::add);
        });
        boolean isAsked = findings.source().filter(Result::wantsWhatIf).isPresent();
        findings.witness()
                .filter(witness -> isAsked || words.isWhatIfCheap(problem))
                .ifPresent(witness -> add(
                        CostTables.whatIf(findings, words.whatIf(problem, best.plan(), witness, findings.bound()))));
    }

    private <T> Optional<T> provider(Class<T> service, Function<T, String> typeId, ClassLoader loader) {
        String id = findings.problem().type().id();
        List<T> found = ServiceLoader.load(service, loader).stream()
                .map(ServiceLoader.Provider::get)
                .filter(provider -> typeId.apply(provider).equals(id))
                .toList();
        if (found.size() > 1) {
            throw new IllegalStateException("Both " + found.get(0).getClass().getName() + " and "
                    + found.get(1).getClass().getName() + " show the type " + id + ". Remove one from the class path.");
        }
        return found.stream().findFirst();
    }

    boolean hasContents() {
        return figures.size() + tables.size() > 3;
    }

    @Override
    public Optional<L> start() {
        return findings.source().flatMap(Result::start);
    }

    @Override
    public void add(Figure figure) {
        figures.add(figure);
    }

    @Override
    public void add(Table table) {
        if (!table.isEmpty()) {
            tables.add(table);
        }
    }
}
