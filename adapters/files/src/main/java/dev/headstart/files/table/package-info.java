/** Tables to be written as CSV files or as a workbook. */
@NullMarked
package dev.headstart.files.table;

import org.jspecify.annotations.NullMarked;
