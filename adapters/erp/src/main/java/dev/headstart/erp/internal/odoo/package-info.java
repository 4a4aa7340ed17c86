/** The adapter for Odoo. Not part of the API. */
@NullMarked
package dev.headstart.erp.internal.odoo;

import org.jspecify.annotations.NullMarked;
