/** Many suppliers through the batch command. */
@NullMarked
package dev.headstart.benchmark.batch;

import org.jspecify.annotations.NullMarked;
