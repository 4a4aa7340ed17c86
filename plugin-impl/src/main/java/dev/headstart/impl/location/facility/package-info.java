/** The default run for facility location: the steps that win in practice, for any mix of rules. */
@NullMarked
package dev.headstart.impl.location.facility;

import org.jspecify.annotations.NullMarked;
