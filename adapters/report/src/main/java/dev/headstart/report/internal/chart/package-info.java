/** Axes, bars and legends that several sections share. */
@NullMarked
package dev.headstart.report.internal.chart;

import org.jspecify.annotations.NullMarked;
