/** The phase that seeds Timefold, moves for its local search, and the call that certifies any of its solutions. */
@NullMarked
package dev.headstart.timefold;

import org.jspecify.annotations.NullMarked;
