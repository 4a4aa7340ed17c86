/** The sections of the replenishment problems. */
@NullMarked
package dev.headstart.report.internal.replenishment;

import org.jspecify.annotations.NullMarked;
