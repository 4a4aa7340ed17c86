package dev.headstart.files;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Indexes service providers so that the order of the class path decides nothing. */
final class Services {
    private Services() {}

    /** The providers by name, where {@code plural} names them in the error for two with one name. */
    static <T> Map<String, T> index(Iterable<? extends T> providers, Function<T, String> name, String plural) {
        Map<String, T> index = new TreeMap<>();
        for (T provider : providers) {
            T other = index.put(name.apply(provider), provider);
            if (other != null) {
                throw new IllegalStateException("Two " + plural + " are named " + name.apply(provider) + ": "
                        + other.getClass().getName() + " and "
                        + provider.getClass().getName() + ". Remove one from the class path.");
            }
        }
        return index;
    }
}
