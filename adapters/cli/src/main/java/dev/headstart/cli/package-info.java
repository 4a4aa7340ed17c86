/** The headstart command. Its interface is the command line, not these classes. */
@NullMarked
package dev.headstart.cli;

import org.jspecify.annotations.NullMarked;
