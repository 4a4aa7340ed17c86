/** Branch and bound on a Lagrangian bound, whose tree is the witness. Each problem type brings its own questions. */
@NullMarked
package dev.headstart.impl.branching;

import org.jspecify.annotations.NullMarked;
