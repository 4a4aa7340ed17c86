/** What the location problems share: positions, and the ways to measure the distance between them. */
@NullMarked
package dev.headstart.location;

import org.jspecify.annotations.NullMarked;
