/** The phase and the stop rule, for any planner. Not for users: it may change in any release. */
@NullMarked
package dev.headstart.planner.internal.seeding;

import org.jspecify.annotations.NullMarked;
