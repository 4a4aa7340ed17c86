/** What the primal-dual algorithms share: rising budgets, greedy augmentation and the nearest assignment. */
@NullMarked
package dev.headstart.impl.location.facility.ascent;

import org.jspecify.annotations.NullMarked;
