/** The files of continuous location. */
@NullMarked
package dev.headstart.files.internal.continuous;

import org.jspecify.annotations.NullMarked;
