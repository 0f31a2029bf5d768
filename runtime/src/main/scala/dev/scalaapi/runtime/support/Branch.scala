package dev.scalaapi.runtime.support

import dev.scalaapi.runtime.JsonCodec
import dev.scalaapi.runtime.internal.shape.Shape
import dev.scalaapi.runtime.internal.shape.UnionShape.{Role, UnionBranch}
import scala.jdk.CollectionConverters._

/** Describes one choice to a [[UnionCodec]]. */
final class Branch private (private[support] val branch: UnionBranch) {

  /** Chosen by these values of the discriminator. The first is written if the model has no such property. */
  def tagged(tags: String*): Branch = new Branch(branch.withTags(tags.asJava))

  /** Chosen by any value of the discriminator that chooses no other. */
  def fallback: Branch = new Branch(branch.withRole(Role.FALLBACK))

  /** Chosen if the discriminator is missing, or has a value that no branch lists. */
  def byDefault: Branch = new Branch(branch.asDefault)

  /** Holds the JSON that no listed branch has a place for. */
  def remainder: Branch = new Branch(branch.withRole(Role.REMAINDER))

  /** Holds a list of values of the union itself, which are one value on the wire. */
  def several: Branch = new Branch(branch.withRole(Role.SEVERAL))
}

object Branch {

  /** A case class of a union that holds one value. */
  def apply[B <: AnyRef, V](branch: Class[B], codec: JsonCodec[V])(wrap: V => B): Branch =
    of(branch, codec.shape, value => wrap(value.asInstanceOf[V]), wrapped = true)

  /** A subtype of a trait. */
  def member[B](member: Class[B], codec: JsonCodec[B]): Branch =
    of(member, codec.shape, identity(_), wrapped = false)

  /** The case object for a response without a body. */
  def empty(value: AnyRef): Branch = of(value.getClass, null, _ => value, wrapped = true)

  private def of(
      branch: Class[_],
      held: Shape,
      wrap: java.util.function.Function[AnyRef, AnyRef],
      wrapped: Boolean
  ): Branch = new Branch(
    new UnionBranch(branch, held, wrap, wrapped, java.util.List.of(), Role.LISTED, false)
  )
}
