/** Shows a solution as one HTML file. Start at {@link dev.headstart.report.Report}. */
@NullMarked
package dev.headstart.report;

import org.jspecify.annotations.NullMarked;
