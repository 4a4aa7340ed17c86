/** What the formats of multilevel and profit location share. */
@NullMarked
package dev.headstart.files.internal.layers;

import org.jspecify.annotations.NullMarked;
