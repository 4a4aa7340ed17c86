package dev.headstart.impl.branching;

/**
 * One side of a question about a plan.
 *
 * @param question what is asked
 * @param yes whether this is the side that comes first in the witness
 */
public record Answer<Q>(Q question, boolean yes) {}
