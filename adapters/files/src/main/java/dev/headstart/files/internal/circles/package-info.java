/** The JSON and the summary of circle packing. */
@NullMarked
package dev.headstart.files.internal.circles;

import org.jspecify.annotations.NullMarked;
