package dev.scalaapi.runtime.support

import scala.language.implicitConversions

/** The companion of an enum that takes any string. */
abstract class OpenEnum[A] {
  def codec: EnumCodec[A, String]

  /** The constant with this value, or else a case that keeps it. A string will do wherever the enum is wanted. */
  implicit def apply(value: String): A = codec.caseOf(value)
}
