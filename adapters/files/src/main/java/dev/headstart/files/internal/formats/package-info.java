/** The way in which a user names a format. */
@NullMarked
package dev.headstart.files.internal.formats;

import org.jspecify.annotations.NullMarked;
