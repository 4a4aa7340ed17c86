/** The solver phase that seeds Timefold, and the call that certifies any of its solutions. */
@NullMarked
package dev.headstart.timefold;

import org.jspecify.annotations.NullMarked;
