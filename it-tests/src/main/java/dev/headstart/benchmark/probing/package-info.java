/** Times probing on models that know nothing of Headstart. Each entity is annotated for both planners. */
@NullMarked
package dev.headstart.benchmark.probing;

import org.jspecify.annotations.NullMarked;
