/** What the replenishment problems share. Not part of the API. */
@NullMarked
package dev.headstart.replenishment.internal;

import org.jspecify.annotations.NullMarked;
