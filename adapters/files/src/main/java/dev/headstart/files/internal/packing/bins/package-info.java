/** The JSON, the summary and the benchmark formats of bin packing. */
@NullMarked
package dev.headstart.files.internal.packing.bins;

import org.jspecify.annotations.NullMarked;
