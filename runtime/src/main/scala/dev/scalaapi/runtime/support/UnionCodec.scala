package dev.scalaapi.runtime.support

import dev.scalaapi.runtime.JsonCodec
import dev.scalaapi.runtime.internal.shape.UnionShape
import scala.jdk.CollectionConverters._

/** The codec of a sealed union, or of a trait with subtypes. */
final class UnionCodec[A] private (tag: Option[String], branches: () => List[Branch], demandsTag: Boolean)
    extends JsonCodec[A](new UnionShape(tag.orNull, () => branches().map(_.branch).asJava, demandsTag))
    with Sealed[A]
    with Bridged[A] {

  /** Refuses an object without the discriminator, whatever its branches require. */
  def demandingTag: UnionCodec[A] = new UnionCodec(tag, branches, demandsTag = true)

  /** The codec of what the branch at this index holds. */
  def heldBy(index: Int): JsonCodec[AnyRef] = JsonCodec.of(UnionShape.of(this).branches.get(index).held)

  /** A property that all branches require; with `asText`, the text of each one's enum. */
  def property[T](union: A, name: String, asText: Boolean): T =
    SharedProperty.require(UnionShape.of(this), union, name, asText).value.asInstanceOf[T]

  /** The same for one that may be absent or null. */
  def optionalProperty[T](union: A, name: String, asText: Boolean): Option[T] =
    Option(SharedProperty.find(UnionShape.of(this), union, name, asText)).map(_.value.asInstanceOf[T])
}

object UnionCodec {

  /** The branches are evaluated on first use, so that models can refer to each other. */
  def apply[A](branches: => List[Branch]): UnionCodec[A] = new UnionCodec(None, () => branches, demandsTag = false)

  def tagged[A](discriminator: String)(branches: => List[Branch]): UnionCodec[A] =
    new UnionCodec(Some(discriminator), () => branches, demandsTag = false)
}
