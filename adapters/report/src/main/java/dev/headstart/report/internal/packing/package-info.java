/** The sections of the packing problems. */
@NullMarked
package dev.headstart.report.internal.packing;

import org.jspecify.annotations.NullMarked;
