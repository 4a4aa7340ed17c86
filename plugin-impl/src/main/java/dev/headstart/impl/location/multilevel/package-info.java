/** The algorithms for multilevel location. All work on shortest paths, and none lists the paths. */
@NullMarked
package dev.headstart.impl.location.multilevel;

import org.jspecify.annotations.NullMarked;
