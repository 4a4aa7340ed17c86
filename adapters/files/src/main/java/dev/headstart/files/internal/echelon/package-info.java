/** The JSON of retailers, and of the witnesses for problems with warehouses and retailers. */
@NullMarked
package dev.headstart.files.internal.echelon;

import org.jspecify.annotations.NullMarked;
