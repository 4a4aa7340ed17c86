/** The only code that touches OR-Tools. It owns the loading, stopping and freeing of native objects. */
@NullMarked
package dev.headstart.impl.ortools;

import org.jspecify.annotations.NullMarked;
