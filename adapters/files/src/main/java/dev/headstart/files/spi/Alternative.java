package dev.headstart.files.spi;

/**
 * A what-if figure: one decision of a plan reversed, and a proven bound on every plan that takes it.
 *
 * @param change the decision in a few words that are not empty, such as "close Lyon"
 * @param bound no such plan is better than this; infinite if there is no such plan
 */
public record Alternative(String change, double bound) {}
