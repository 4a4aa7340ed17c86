/** The first-order method that finds prices and a fractional point for every problem family. */
@NullMarked
package dev.headstart.impl.lagrange;

import org.jspecify.annotations.NullMarked;
