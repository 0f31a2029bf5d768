/** A generator of Apache Camel routes. It uses only what any generator can. */
@NullMarked
package dev.scalaapi.camel;

import org.jspecify.annotations.NullMarked;
