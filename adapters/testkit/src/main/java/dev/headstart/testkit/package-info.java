/** Checks an algorithm or a problem type of your own, under any test framework. Start at {@link TestKit}. */
@NullMarked
package dev.headstart.testkit;

import org.jspecify.annotations.NullMarked;
