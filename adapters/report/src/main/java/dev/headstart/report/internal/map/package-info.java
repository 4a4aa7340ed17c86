/** Projections and coastlines. */
@NullMarked
package dev.headstart.report.internal.map;

import org.jspecify.annotations.NullMarked;
