package dev.headstart.report;

import dev.headstart.Progress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Cost and bound over the time of one run. Give it to {@link dev.headstart.Options#listener} and then to a
 * {@link Report}. Thread-safe. A long history is thinned, which makes no improvement look earlier than it was.
 */
public final class History implements Consumer<Progress> {
    private static final int MOST_STEPS = 2000;

    private List<Step> steps = new ArrayList<>();

    /** The state from one moment on. A figure that is not known is not finite. */
    record Step(double seconds, double cost, double bound) {}

    private History() {}

    /** A history in which nothing has happened yet. */
    public static History empty() {
        return new History();
    }

    @Override
    public void accept(Progress state) {
        add(new Step(seconds(state.elapsed()), state.cost().orElse(Double.NaN), state.bound()));
    }

    /** Notes that another solver had a feasible plan of this cost after this time. Call it in the order of time. */
    public History add(Duration elapsed, double cost) {
        add(new Step(seconds(elapsed), cost, Double.NaN));
        return this;
    }

    private synchronized void add(Step step) {
        if (steps.size() == MOST_STEPS) {
            steps = new ArrayList<>(thinned(steps));
        }
        steps.add(step);
    }

    /** Keeps the first steps, and then the last one in each of a few hundred equal spans of time. */
    private static List<Step> thinned(List<Step> all) {
        int spans = MOST_STEPS / 4;
        double span = Math.max(Double.MIN_NORMAL, all.get(all.size() - 1).seconds() / spans);
        return IntStream.range(0, all.size())
                .filter(place -> place < spans / 4
                        || place == all.size() - 1
                        || (long) (all.get(place).seconds() / span)
                                != (long) (all.get(place + 1).seconds() / span))
                .mapToObj(all::get)
                .toList();
    }

    synchronized List<Step> steps() {
        return List.copyOf(steps);
    }

    static double seconds(Duration time) {
        return (double) time.toSeconds() + time.toNanosPart() / 1e9;
    }
}
