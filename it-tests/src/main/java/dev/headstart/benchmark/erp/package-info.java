/** The purchasing loop against a real Tryton server. */
@NullMarked
package dev.headstart.benchmark.erp;

import org.jspecify.annotations.NullMarked;
