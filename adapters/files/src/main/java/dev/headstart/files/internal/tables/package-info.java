/** What the tables of several problem types have in common. */
@NullMarked
package dev.headstart.files.internal.tables;

import org.jspecify.annotations.NullMarked;
