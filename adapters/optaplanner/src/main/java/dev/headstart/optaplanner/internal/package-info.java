/** OptaPlanner's score director as Headstart sees it. Not for users: it may change in any release. */
@NullMarked
package dev.headstart.optaplanner.internal;

import org.jspecify.annotations.NullMarked;
