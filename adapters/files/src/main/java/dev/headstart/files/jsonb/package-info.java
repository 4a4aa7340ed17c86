/** Problems and solutions inside your own Jakarta JSON Binding documents. */
@NullMarked
package dev.headstart.files.jsonb;

import org.jspecify.annotations.NullMarked;
