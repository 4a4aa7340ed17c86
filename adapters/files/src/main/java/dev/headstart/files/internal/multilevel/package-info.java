/** The JSON and the summary of multilevel location. */
@NullMarked
package dev.headstart.files.internal.multilevel;

import org.jspecify.annotations.NullMarked;
