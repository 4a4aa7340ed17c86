/** LP rounding with flow-cover cuts, for equal capacities on a tree. */
@NullMarked
package dev.headstart.impl.location.facility.capacitated.tree;

import org.jspecify.annotations.NullMarked;
