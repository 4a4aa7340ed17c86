/** Reads CSV files and workbooks as people save them, and writes them safely. */
@NullMarked
package dev.headstart.files.internal.spreadsheet;

import org.jspecify.annotations.NullMarked;
