/** A local search over the open sites of problems that have several levels of them. */
@NullMarked
package dev.headstart.impl.location.layers;

import org.jspecify.annotations.NullMarked;
