/** The sections of the location problems. */
@NullMarked
package dev.headstart.report.internal.location;

import org.jspecify.annotations.NullMarked;
