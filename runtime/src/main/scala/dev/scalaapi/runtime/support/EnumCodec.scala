package dev.scalaapi.runtime.support

import scala.collection.immutable.ListSet
import scala.jdk.CollectionConverters._

import dev.scalaapi.runtime.JsonCodec
import dev.scalaapi.runtime.internal.json.objects.JsonEnumCodec

/** The codec of an enum whose values on the wire are of type `V`. */
final class EnumCodec[A, V] private (wire: JsonCodec[V], valueOf: A => V, all: Seq[A], keep: Option[V => A])
    extends JsonEnumCodec[A, V](
      wire,
      all.asJava,
      valueOf(_),
      keep.map[java.util.function.Function[V, A]](wrap => wrap(_)).orNull
    )
    with Sealed[A]
    with Bridged[A] {

  /** In declared order, unless there are so many that looking one up would be slow. */
  lazy val values: Set[A] = if (all.sizeIs <= 256) all.to(ListSet) else all.toSet

  def fromValue(value: V): Option[A] = Option(find(value))

  /** Keeps the values that the spec does not list. */
  def keeping(unrecognized: V => A): EnumCodec[A, V] = new EnumCodec(wire, valueOf, all, Some(unrecognized))
}

object EnumCodec {
  def apply[A, V](wire: JsonCodec[V], valueOf: A => V)(constants: A*): EnumCodec[A, V] =
    new EnumCodec(wire, valueOf, constants, None)

  /** For constants that are too many to name in a call. */
  def ofAll[A, V](wire: JsonCodec[V], valueOf: A => V)(constants: Seq[A]): EnumCodec[A, V] =
    new EnumCodec(wire, valueOf, constants, None)
}
