/** The choice of the sites, and perhaps hubs behind them, that earn most. */
@NullMarked
package dev.headstart.location.profit;

import org.jspecify.annotations.NullMarked;
