package dev.headstart.impl.branching;

import java.util.List;

/**
 * What is known of one case.
 *
 * @param evidence its prices
 * @param bound what they prove
 * @param fixings answers whose other side these prices already rule out
 * @param questions what might be asked next, the most promising first
 */
public record Finding<Q, E>(E evidence, double bound, List<Answer<Q>> fixings, List<Q> questions) {
    /** A case of which nothing more is to be asked. */
    public static <Q, E> Finding<Q, E> last(E evidence, double bound) {
        return new Finding<>(evidence, bound, List.of(), List.of());
    }
}
