package dev.scalaapi.runtime.support

import dev.scalaapi.runtime.JsonCodec
import dev.scalaapi.runtime.internal.shape.{Casts, EnumShape}
import scala.collection.immutable.ListSet
import scala.jdk.CollectionConverters._
import scala.jdk.FunctionConverters._

/** The codec of an enum whose values on the wire are of type `V`. */
final class EnumCodec[A, V] private (listed: EnumShape, all: Seq[A])
    extends JsonCodec[A](listed)
    with Sealed[A]
    with Bridged[A] {

  /** In declared order, unless there are so many that looking one up would be slow. */
  lazy val values: Set[A] = if (all.sizeIs <= 256) all.to(ListSet) else all.toSet

  def fromValue(value: V): Option[A] = Option(listed.find(value).asInstanceOf[A])

  /** Keeps the values that the spec does not list. */
  def keeping(unrecognized: V => A): EnumCodec[A, V] =
    new EnumCodec(
      new EnumShape(listed.wire, listed.constants, listed.valueOf(_), Casts.value(unrecognized.asJava)),
      all
    )
}

object EnumCodec {
  def apply[A, V](wire: JsonCodec[V], valueOf: A => V)(constants: A*): EnumCodec[A, V] = ofAll(wire, valueOf)(constants)

  /** For constants that are too many to name in a call. */
  def ofAll[A, V](wire: JsonCodec[V], valueOf: A => V)(constants: Seq[A]): EnumCodec[A, V] =
    new EnumCodec(
      new EnumShape(wire.shape, Casts.value(constants.asJava), Casts.value(valueOf.asJava), null),
      constants
    )
}
