/** Limits that both the reader and the writers obey. */
@NullMarked
package dev.headstart.files.internal.limits;

import org.jspecify.annotations.NullMarked;
