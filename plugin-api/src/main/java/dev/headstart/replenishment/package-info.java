/** What the replenishment problems share: costs and quantities over a horizon of periods, and its dates. */
@NullMarked
package dev.headstart.replenishment;

import org.jspecify.annotations.NullMarked;
