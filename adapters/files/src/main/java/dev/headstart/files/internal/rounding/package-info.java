/** The JSON of the witnesses that the roundings for joint replenishment give. */
@NullMarked
package dev.headstart.files.internal.rounding;

import org.jspecify.annotations.NullMarked;
