package dev.headstart.cli;

import dev.headstart.Certificate;
import dev.headstart.Options;
import dev.headstart.files.spi.Phrases;
import dev.headstart.problem.Sense;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** In a terminal, one line on standard error that shows a long run's time, cost, bound and gap until it is closed. */
final class LiveProgress implements AutoCloseable {
    private static final long QUIET_MILLIS = 1000;
    private static final long PAUSE_MILLIS = 200;

    private final Terminal terminal;
    private final Sense sense;
    private final String opening;
    private final long startedAt = System.nanoTime();
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile @Nullable Figures latest;
    private volatile String remark = "";

    /** The cost is NaN while there is no plan, and the bound while there is none. */
    private record Figures(double cost, double bound) {}

    private LiveProgress(Terminal terminal, Sense sense, String opening) {
        this.terminal = terminal;
        this.sense = sense;
        this.opening = opening;
    }

    /** Starts the clock. The opening words stand in the line until there are figures. */
    static LiveProgress start(Terminal terminal, Sense sense, String opening) {
        LiveProgress progress = new LiveProgress(terminal, sense, opening);
        if (terminal.isLive()) {
            Thread ticker = new Thread(progress::tick, "headstart-progress");
            ticker.setDaemon(true);
            ticker.start();
        }
        return progress;
    }

    /** Sets the words after the figures of a plan. */
    LiveProgress remarking(String words) {
        remark = "  (" + words + ")";
        return this;
    }

    Options watching(Options options) {
        return options.listener(options.listener()
                .andThen(state -> latest = new Figures(state.cost().orElse(Double.NaN), state.bound())));
    }

    /** Shows the cost of another solver's plan, beside the bound if there is one yet. */
    void reached(double cost) {
        Figures before = latest;
        latest = new Figures(cost, before == null ? Double.NaN : before.bound());
    }

    private void tick() {
        try {
            for (long pause = QUIET_MILLIS; !closed.await(pause, TimeUnit.MILLISECONDS); pause = PAUSE_MILLIS) {
                draw();
            }
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void draw() {
        if (closed.getCount() > 0) {
            terminal.status(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - startedAt) + " s  " + figures(latest));
        }
    }

    private String figures(@Nullable Figures state) {
        if (state == null) {
            return opening;
        }
        String bound = Double.isNaN(state.bound()) ? "" : "  bound " + Phrases.bound(state.bound(), sense);
        if (Double.isNaN(state.cost())) {
            return "no plan yet" + bound;
        }
        String gap = bound.isEmpty() ? "" : "  gap " + Phrases.gap(Certificate.gap(state.cost(), state.bound()));
        return Summary.objective(sense).toLowerCase(Locale.ROOT) + " " + Phrases.number(state.cost()) + bound + gap
                + remark;
    }

    @Override
    public synchronized void close() {
        closed.countDown();
        terminal.status("");
    }
}
