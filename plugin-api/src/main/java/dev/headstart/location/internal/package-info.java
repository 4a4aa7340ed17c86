/** What the location models share without exporting it. */
@NullMarked
package dev.headstart.location.internal;

import org.jspecify.annotations.NullMarked;
