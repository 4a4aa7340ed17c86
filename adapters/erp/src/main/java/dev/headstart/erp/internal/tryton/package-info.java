/** The adapter for Tryton. Not part of the API. */
@NullMarked
package dev.headstart.erp.internal.tryton;

import org.jspecify.annotations.NullMarked;
