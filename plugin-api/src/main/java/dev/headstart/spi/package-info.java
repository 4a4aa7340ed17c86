/** What the author of an algorithm implements, {@link dev.headstart.spi.Algorithm}, and what it is given. */
@NullMarked
package dev.headstart.spi;

import org.jspecify.annotations.NullMarked;
