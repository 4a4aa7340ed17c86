/** What the problems with warehouses and retailers share: the retailers, and the witnesses. */
@NullMarked
package dev.headstart.replenishment.echelon;

import org.jspecify.annotations.NullMarked;
