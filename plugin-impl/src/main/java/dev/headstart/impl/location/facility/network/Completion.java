package dev.headstart.impl.location.facility.network;

import java.util.SplittableRandom;

/** Turns choices of sites into plans. One belongs to one line of work, so attempts can run in a parallel loop. */
public interface Completion {
    /** Looks for a plan with these sites, or nearly these. The array is not kept. */
    void attempt(boolean[] open, SplittableRandom random);

    /** Offers the best plan found since the last call, and counts the work. Not inside a parallel loop. */
    void publish();
}
