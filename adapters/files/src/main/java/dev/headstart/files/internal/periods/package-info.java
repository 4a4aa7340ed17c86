/** The JSON and the wording that the replenishment problems share. */
@NullMarked
package dev.headstart.files.internal.periods;

import org.jspecify.annotations.NullMarked;
