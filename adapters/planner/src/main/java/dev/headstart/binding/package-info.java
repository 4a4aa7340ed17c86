/** How users describe their planning classes, and what they get back. Nothing here names a planner's API. */
@NullMarked
package dev.headstart.binding;

import org.jspecify.annotations.NullMarked;
