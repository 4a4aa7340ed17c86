package dev.headstart.erp;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.erp.spi.Books;
import dev.headstart.erp.spi.Connection;
import dev.headstart.erp.spi.Draft;
import dev.headstart.erp.spi.Erp;
import dev.headstart.erp.spi.Session;
import dev.headstart.files.spi.Phrases;
import dev.headstart.problem.InvalidInputException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Plans one company's purchases. Immutable and thread-safe; each call logs in, reads afresh and logs out. A failure of
 * the ERP before anything is written is a {@link dev.headstart.erp.spi.ErpException}.
 */
public final class Purchasing {
    private final Headstart headstart;
    private final Erp erp;
    private final Settings settings;

    private Purchasing(Headstart headstart, Erp erp, Settings settings) {
        this.headstart = headstart;
        this.erp = erp;
        this.settings = settings;
    }

    /** Finds the adapter for the settings' system, and the algorithms, through {@link ServiceLoader}. */
    public static Purchasing load(Settings settings) {
        Map<String, Erp> known = byId(ServiceLoader.load(Erp.class));
        if (known.isEmpty()) {
            known = byId(ServiceLoader.load(Erp.class, Erp.class.getClassLoader()));
        }
        Erp erp = known.get(settings.system);
        if (erp == null) {
            throw new InvalidInputException("The system " + Phrases.quote(settings.system) + " is unknown. "
                    + Phrases.suggestion(settings.system, known.keySet()));
        }
        return of(Headstart.load(), erp, settings);
    }

    private static Map<String, Erp> byId(ServiceLoader<Erp> adapters) {
        return adapters.stream()
                .map(ServiceLoader.Provider::get)
                .collect(Collectors.toMap(
                        Erp::id,
                        erp -> erp,
                        (one, other) -> {
                            throw new IllegalStateException("Two ERP adapters are named " + one.id() + ": "
                                    + one.getClass().getName() + " and "
                                    + other.getClass().getName() + ". Remove one from the class path.");
                        },
                        TreeMap::new));
    }

    /** Uses these algorithms and this adapter, whatever the settings' system is. */
    public static Purchasing of(Headstart headstart, Erp erp, Settings settings) {
        return new Purchasing(headstart, erp, settings);
    }

    /**
     * Proposes orders, and changes nothing in the ERP.
     *
     * @param today the first day of the horizon
     * @param options for each supplier's problem
     */
    public Proposal plan(LocalDate today, Options options) {
        return inSession(session -> read(session, today)).planner().propose(options);
    }

    /**
     * Plans, and writes the orders that are due as drafts in place of Headstart's earlier, untouched ones. It may be
     * repeated at any time. What fails once writing has begun is among the release's failures. After a cancellation
     * nothing more is written.
     */
    public Release apply(LocalDate today, Options options) {
        Reading reading = inSession(session -> read(session, today));
        Proposal proposal = reading.planner().propose(options);
        // A session of its own, since the first could have expired during a long solve.
        return inSession(session -> new Drafting(session, proposal, options.cancellation())
                .apply(reading.drafts(), reading.replaceable(), reading.planner().unsolved));
    }

    private record Reading(List<Draft> drafts, List<Draft> replaceable, Planner planner) {}

    /** Drafts come first: one that is confirmed meanwhile is then seen twice, rather than missed and ordered again. */
    private Reading read(Session session, LocalDate today) {
        List<Draft> drafts = session.drafts();
        Books books = session.read(today, today.minusDays(settings.historyDays));
        Horizon horizon = new Horizon(today, settings.periodDays, settings.periods);
        Inventory inventory = new Inventory(books, drafts, settings, horizon);
        return new Reading(
                drafts, inventory.replaceable(), new Planner(headstart, settings, horizon, books, inventory));
    }

    private <T> T inSession(Function<Session, T> work) {
        try (Connection connection = Connection.to(settings.server);
                Session session = erp.open(connection)) {
            return work.apply(session);
        }
    }
}
