/** What the ready models share. Not part of the API. */
@NullMarked
package dev.headstart.optaplanner.models.internal;

import org.jspecify.annotations.NullMarked;
