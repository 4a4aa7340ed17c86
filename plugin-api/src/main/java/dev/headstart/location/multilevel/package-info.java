/** Sites in levels, such as plants and depots, with one route through all levels for each customer. */
@NullMarked
package dev.headstart.location.multilevel;

import org.jspecify.annotations.NullMarked;
