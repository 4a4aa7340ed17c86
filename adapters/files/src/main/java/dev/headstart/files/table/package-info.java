/**
 * Reads CSV files and workbooks as people save them, and writes them safely. Start at {@link
 * dev.headstart.files.table.Tables} to read, and at {@link dev.headstart.files.table.Sheet} to write.
 */
@NullMarked
package dev.headstart.files.table;

import org.jspecify.annotations.NullMarked;
