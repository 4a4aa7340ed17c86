/** Measures every algorithm, and writes the page that lists them. */
@NullMarked
package dev.headstart.benchmark.catalogue;

import org.jspecify.annotations.NullMarked;
