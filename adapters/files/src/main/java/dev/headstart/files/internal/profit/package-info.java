/** The JSON and the summary of profit location. */
@NullMarked
package dev.headstart.files.internal.profit;

import org.jspecify.annotations.NullMarked;
