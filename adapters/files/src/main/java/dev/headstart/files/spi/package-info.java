/** The services through which a problem type gets its JSON, its text formats and its summary. */
@NullMarked
package dev.headstart.files.spi;

import org.jspecify.annotations.NullMarked;
