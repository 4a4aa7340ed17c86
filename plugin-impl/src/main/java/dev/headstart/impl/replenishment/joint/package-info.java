/** The algorithms for joint replenishment. */
@NullMarked
package dev.headstart.impl.replenishment.joint;

import org.jspecify.annotations.NullMarked;
