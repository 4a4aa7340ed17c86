/** What Headstart needs of a planner. Each adapter implements it. Not for users: it may change in any release. */
@NullMarked
package dev.headstart.planner.internal.model;

import org.jspecify.annotations.NullMarked;
