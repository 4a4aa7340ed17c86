/** The benchmark {@code scale}: facility location with up to ten billion pairs. */
@NullMarked
package dev.headstart.benchmark.scale;

import org.jspecify.annotations.NullMarked;
