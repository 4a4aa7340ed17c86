/** The moves that know a family's structure, for any planner. Not for users: it may change in any release. */
@NullMarked
package dev.headstart.planner.internal.moves;

import org.jspecify.annotations.NullMarked;
