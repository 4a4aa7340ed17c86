/** Numbers and names as a report shows them. */
@NullMarked
package dev.headstart.report.internal.text;

import org.jspecify.annotations.NullMarked;
