/** The benchmark of warehouses with retailers, and of production and distribution. */
@NullMarked
package dev.headstart.benchmark.echelon;

import org.jspecify.annotations.NullMarked;
