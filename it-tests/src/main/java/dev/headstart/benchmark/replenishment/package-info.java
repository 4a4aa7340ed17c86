/** Joint replenishment on real demand: against a MIP, at scale, and replayed against a min/max rule. */
@NullMarked
package dev.headstart.benchmark.replenishment;

import org.jspecify.annotations.NullMarked;
