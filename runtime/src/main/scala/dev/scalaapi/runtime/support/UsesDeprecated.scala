package dev.scalaapi.runtime.support

import scala.annotation.StaticAnnotation

/** Stands beside `@nowarn("cat=deprecation")` in generated code. scalac warns of a `@nowarn` that suppresses nothing,
  * and which uses of a deprecated model it reports differs between versions, so this gives it one to suppress.
  */
@deprecated("only generated code uses this", "0.1.0")
final class UsesDeprecated extends StaticAnnotation
