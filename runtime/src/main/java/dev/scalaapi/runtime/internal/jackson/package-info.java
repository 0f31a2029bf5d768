/** Makes Jackson 2 and 3 use the generated codecs. Both are optional: only Jackson itself loads what names them. */
@NullMarked
package dev.scalaapi.runtime.internal.jackson;

import org.jspecify.annotations.NullMarked;
