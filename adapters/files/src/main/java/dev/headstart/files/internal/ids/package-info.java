/** Ids in files, for what Java knows by number. */
@NullMarked
package dev.headstart.files.internal.ids;

import org.jspecify.annotations.NullMarked;
