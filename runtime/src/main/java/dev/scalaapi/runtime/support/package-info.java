/** What generated code and templates call. It is not meant for code that is written by hand. */
@NullMarked
package dev.scalaapi.runtime.support;

import org.jspecify.annotations.NullMarked;
