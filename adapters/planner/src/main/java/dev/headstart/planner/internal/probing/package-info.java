/** Reads a planning model out of its own score, and seeds it. Not for users: it may change in any release. */
@NullMarked
package dev.headstart.planner.internal.probing;

import org.jspecify.annotations.NullMarked;
