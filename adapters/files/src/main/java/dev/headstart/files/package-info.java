/** Reads and writes problems and solutions. Start at {@link dev.headstart.files.ProblemFiles}. */
@NullMarked
package dev.headstart.files;

import org.jspecify.annotations.NullMarked;
