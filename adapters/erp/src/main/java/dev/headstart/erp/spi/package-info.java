/** What an ERP adapter implements, and the HTTP client that it is given. Start at {@link dev.headstart.erp.spi.Erp}. */
@NullMarked
package dev.headstart.erp.spi;

import org.jspecify.annotations.NullMarked;
