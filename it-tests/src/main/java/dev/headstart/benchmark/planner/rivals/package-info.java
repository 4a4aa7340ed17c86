/** A user's model with two rules that Headstart does not know: rival stores, and balanced loads. */
@NullMarked
package dev.headstart.benchmark.planner.rivals;

import org.jspecify.annotations.NullMarked;
