/** The files of {@code production-distribution}. */
@NullMarked
package dev.headstart.files.internal.distribution;

import org.jspecify.annotations.NullMarked;
