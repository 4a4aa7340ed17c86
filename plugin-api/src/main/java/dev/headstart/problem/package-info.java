/** What every problem type is made of: problems, plans, witnesses and the checker that judges them. */
@NullMarked
package dev.headstart.problem;

import org.jspecify.annotations.NullMarked;
