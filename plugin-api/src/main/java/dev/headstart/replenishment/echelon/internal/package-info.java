/** The checks that the problems with warehouses and retailers share. Not API. */
@NullMarked
package dev.headstart.replenishment.echelon.internal;

import org.jspecify.annotations.NullMarked;
