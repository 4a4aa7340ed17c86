/** Plans purchases from an ERP and writes them back as drafts. Start at {@link dev.headstart.erp.Purchasing}. */
@NullMarked
package dev.headstart.erp;

import org.jspecify.annotations.NullMarked;
