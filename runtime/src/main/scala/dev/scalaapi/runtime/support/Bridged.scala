package dev.scalaapi.runtime.support

import dev.scalaapi.runtime.JsonCodec

/** A codec whose values have Java facades. */
trait Bridged[A] { this: JsonCodec[A] =>
  def asJava[J](value: A): J = toJava(value).asInstanceOf[J]
}
