/** How an algorithm is listed: its id, its problem type, its role and its description. */
@NullMarked
package dev.headstart.impl.catalogue;

import org.jspecify.annotations.NullMarked;
