/** The step that all shift roundings share. */
@NullMarked
package dev.headstart.impl.replenishment.marks;

import org.jspecify.annotations.NullMarked;
