package dev.scalaapi.runtime.support

import dev.scalaapi.runtime.{DecodeException, JsonCodec}
import dev.scalaapi.runtime.internal.http.values.PlainText
import dev.scalaapi.runtime.internal.shape.Shape

/** The codec of a scalar that is a type of its own: a case class of one value. */
final class DistinctCodec[A] private (own: Shape.Distinct) extends JsonCodec[A](own) with Bridged[A] {
  private[runtime] val keys: Shape.Keys = new Shape.Keys(own, PlainText.parse(own, _), PlainText.print(own, _))

  /** The value of this text, as a parameter would have it, if that keeps all constraints. */
  def parse(text: String): Either[String, A] =
    try Right(DistinctBinding.parseValid(this, text))
    catch { case fault: DecodeException => Left(fault.getMessage) }

  /** For maps with such keys. */
  def keyOf[V](member: JsonCodec[V]): JsonCodec[Map[A, V]] = JsonCodec.of(new Shape.MapOf(member.shape, keys))
}

object DistinctCodec {
  def apply[A <: Product, V](held: JsonCodec[V])(wrap: V => A): DistinctCodec[A] =
    new DistinctCodec(new Shape.Distinct(held.shape, value => wrap(value.asInstanceOf[V]).asInstanceOf[AnyRef]))
}
