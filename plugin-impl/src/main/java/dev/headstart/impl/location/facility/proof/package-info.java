/** Branch and bound on the Lagrangian bound, whose tree is the witness. */
@NullMarked
package dev.headstart.impl.location.facility.proof;

import org.jspecify.annotations.NullMarked;
