package dev.headstart.problem;

/** Immutable evidence that a {@link Checker} turns into a bound, or into a proof that no plan exists. */
public interface Witness {
    /** The name of this kind of evidence in files, such as {@code prices}. */
    String kind();
}
