/** The adapter for ERPNext. Not part of the API. */
@NullMarked
package dev.headstart.erp.internal.erpnext;

import org.jspecify.annotations.NullMarked;
