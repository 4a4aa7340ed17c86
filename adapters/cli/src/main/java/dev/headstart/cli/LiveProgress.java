package dev.headstart.cli;

import dev.headstart.Options;
import dev.headstart.Progress;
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
    private volatile @Nullable Progress latest;
    private volatile String remark = "";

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
        return options.listener(options.listener().andThen(state -> latest = state));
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

    private String figures(@Nullable Progress state) {
        if (state == null) {
            return opening;
        }
        String bound = "bound " + Phrases.bound(state.bound(), sense == Sense.MINIMISE);
        return state.cost().isEmpty()
                ? "no plan yet  " + bound
                : Summary.objective(sense).toLowerCase(Locale.ROOT) + " "
                        + Phrases.number(state.cost().getAsDouble()) + "  " + bound + "  gap "
                        + Phrases.gap(state.gap()) + remark;
    }

    @Override
    public synchronized void close() {
        closed.countDown();
        terminal.status("");
    }
}
