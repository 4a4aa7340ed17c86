/** A working solution as the problem that its binding states, and back. Not for users: it may change in any release. */
@NullMarked
package dev.headstart.planner.internal.translation;

import org.jspecify.annotations.NullMarked;
