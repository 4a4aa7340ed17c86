package dev.headstart.impl.branching;

import dev.headstart.problem.Witness;

/** What a problem type gives to one turn of a search. */
public interface Subject<Q, E> {
    /** A new line of work. */
    Examiner<Q, E> newExaminer();

    /** How many examiners the memory allows. It must not depend on the number of threads. */
    int mostExaminers();

    /** How many numbers the evidence of one case has. */
    long numbersPerCase();

    /** A case with this bound needs no more work. */
    double cutoff();

    /** The witness of the tree below the root. */
    Witness witness(Case<Q, E> root);

    /** Hears how much a question raised the bounds of its two sides. */
    default void learn(Q question, double rise) {}
}
