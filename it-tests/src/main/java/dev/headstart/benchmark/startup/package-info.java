/** What a first solve in a fresh JVM waits for. */
@NullMarked
package dev.headstart.benchmark.startup;

import org.jspecify.annotations.NullMarked;
