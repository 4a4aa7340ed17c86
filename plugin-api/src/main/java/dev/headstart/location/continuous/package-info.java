/** Continuous location: where sites would go if they could go anywhere. */
@NullMarked
package dev.headstart.location.continuous;

import org.jspecify.annotations.NullMarked;
