/** The files of {@code warehouse-retailer}. */
@NullMarked
package dev.headstart.files.internal.warehouse;

import org.jspecify.annotations.NullMarked;
