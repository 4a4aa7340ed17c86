/** The entry point, {@link dev.headstart.Headstart}, with its options and results. */
@NullMarked
package dev.headstart;

import org.jspecify.annotations.NullMarked;
