/** The benchmark of continuous location, with tiny problems and their optima by brute force. */
@NullMarked
package dev.headstart.benchmark.continuous;

import org.jspecify.annotations.NullMarked;
