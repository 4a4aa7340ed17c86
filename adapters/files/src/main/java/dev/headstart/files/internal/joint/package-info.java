/** The files of joint replenishment. */
@NullMarked
package dev.headstart.files.internal.joint;

import org.jspecify.annotations.NullMarked;
