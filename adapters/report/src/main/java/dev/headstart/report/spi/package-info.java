/** What a problem type implements to add its picture and tables to a report. */
@NullMarked
package dev.headstart.report.spi;

import org.jspecify.annotations.NullMarked;
