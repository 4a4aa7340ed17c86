/** What the location theorems assume, checked on the instance: the triangle inequality and the rules in force. */
@NullMarked
package dev.headstart.impl.location.facility.metric;

import org.jspecify.annotations.NullMarked;
