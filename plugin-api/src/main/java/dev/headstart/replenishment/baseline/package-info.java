/** Simple ways to plan replenishment, against which to state a saving. */
@NullMarked
package dev.headstart.replenishment.baseline;

import org.jspecify.annotations.NullMarked;
