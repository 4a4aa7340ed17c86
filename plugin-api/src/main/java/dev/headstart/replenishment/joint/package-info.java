/** Joint replenishment: what to order from one supplier, and when, where every order has a cost that items share. */
@NullMarked
package dev.headstart.replenishment.joint;

import org.jspecify.annotations.NullMarked;
