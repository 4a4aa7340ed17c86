/** Long tables in a small heap. */
@NullMarked
package dev.headstart.benchmark.tables;

import org.jspecify.annotations.NullMarked;
