/** The algorithms of continuous location. */
@NullMarked
package dev.headstart.impl.location.continuous;

import org.jspecify.annotations.NullMarked;
