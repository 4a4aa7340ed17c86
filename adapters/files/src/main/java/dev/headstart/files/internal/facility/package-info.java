/** The JSON and the benchmark formats of facility location. Not an API. */
@NullMarked
package dev.headstart.files.internal.facility;

import org.jspecify.annotations.NullMarked;
