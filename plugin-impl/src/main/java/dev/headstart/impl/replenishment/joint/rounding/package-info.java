/** Roundings of exact LP solutions for joint replenishment with deadlines, rejections or a capacity. */
@NullMarked
package dev.headstart.impl.replenishment.joint.rounding;

import org.jspecify.annotations.NullMarked;
