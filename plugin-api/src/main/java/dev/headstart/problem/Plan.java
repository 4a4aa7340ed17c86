package dev.headstart.problem;

/** An immutable answer to a problem. It carries no cost: only a {@link Checker} says what a plan costs. */
public interface Plan {}
