/** Not exported: the arithmetic and the wording that the problem types share. */
@NullMarked
package dev.headstart.internal;

import org.jspecify.annotations.NullMarked;
