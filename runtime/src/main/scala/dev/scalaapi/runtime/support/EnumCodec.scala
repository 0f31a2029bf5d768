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

  private lazy val members = all.map(valueOf).asJava

  def fromValue(value: V): Option[A] =
    if (listed.isOpen && listed.indexOf(value) < 0) None else Option(listed.find(value).asInstanceOf[A])

  /** Keeps the values that the spec does not list. */
  def keeping(unrecognized: V => A): EnumCodec[A, V] = changed(Casts.value(unrecognized.asJava), listed.further)

  /** Takes every value as a right one. */
  def open(other: V => A): EnumCodec[A, V] = allowing(takesAll = true, value => Some(other(value)))

  /** Takes every combination of the constants. */
  def flags(combined: V => A): EnumCodec[A, V] =
    allowing(
      takesAll = false,
      value => Option(Flags.usual(members, value)).map(usual => fromValue(usual).getOrElse(combined(usual)))
    )

  private[support] def valueOf(constant: A): V = listed.valueOf(constant).asInstanceOf[V]

  private[support] def union(one: A, other: A): A = caseOf(Flags.union(members, valueOf(one), valueOf(other)))

  private[support] def caseOf(value: V): A =
    Option(listed.find(value))
      .orElse(Option(listed.unrecognized).map(_.apply(value.asInstanceOf[AnyRef])))
      .getOrElse(throw new IllegalArgumentException(listed.refusal(value)))
      .asInstanceOf[A]

  private def allowing(takesAll: Boolean, find: V => Option[A]): EnumCodec[A, V] =
    changed(
      listed.unrecognized,
      new EnumShape.Further {
        def caseOf(value: Any): AnyRef = find(value.asInstanceOf[V]).map(_.asInstanceOf[AnyRef]).orNull
        def isOpen: Boolean = takesAll
      }
    )

  private def changed(unrecognized: java.util.function.Function[AnyRef, AnyRef], further: EnumShape.Further) =
    new EnumCodec[A, V](new EnumShape(listed.wire, listed.constants, listed.valueOf(_), unrecognized, further), all)
}

object EnumCodec {
  def apply[A, V](wire: JsonCodec[V], valueOf: A => V)(constants: A*): EnumCodec[A, V] = ofAll(wire, valueOf)(constants)

  /** For constants that are too many to name in a call. */
  def ofAll[A, V](wire: JsonCodec[V], valueOf: A => V)(constants: Seq[A]): EnumCodec[A, V] =
    new EnumCodec(
      new EnumShape(wire.shape, Casts.value(constants.asJava), Casts.value(valueOf.asJava), null, null),
      constants
    )
}
