package dev.headstart.impl.branching;

import java.util.List;

/** One line of work in a search. Different examiners work at the same time. */
public interface Examiner<Q, E> {
    /**
     * Raises the bound of a case, at most to the cutoff, and looks for plans in it.
     *
     * @param start the evidence of a case that contains this one
     * @param effort 1 as a rule, and higher where more steps are wanted
     */
    Finding<Q, E> examine(List<Answer<Q>> answers, E start, double cutoff, int effort);

    /** Offers the plans that were found, and counts the work. Not inside a parallel loop. */
    void publish();
}
