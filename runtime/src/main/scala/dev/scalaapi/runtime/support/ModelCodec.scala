package dev.scalaapi.runtime.support

import dev.scalaapi.runtime.JsonCodec
import dev.scalaapi.runtime.internal.json.Json
import dev.scalaapi.runtime.internal.shape.ObjectShape
import scala.jdk.CollectionConverters._

/** The codec of a case class. */
final class ModelCodec[A] private (private val model: ObjectShape, checks: List[Rule])
    extends JsonCodec[A](Rule.constraining(model, checks.asJava))
    with Bridged[A] {

  /** With `additionalProperties: false`, which a server enforces. */
  def closed: ModelCodec[A] = new ModelCodec(model.asClosed, checks)

  /** In a family with this discriminator, which is written first. `value` is written if the model has none. */
  def tagged(discriminator: String, value: String*): ModelCodec[A] =
    new ModelCodec(model.withTag(new ObjectShape.Tag(discriminator, value.asJava, java.util.Set.of())), checks)

  /** With properties whose values a facade's `toString` does not show. */
  def hiding(names: String*): ModelCodec[A] = new ModelCodec(model.withSecrets(names.contains(_)), checks)

  /** The same for the undeclared properties. */
  def hidingFurther: ModelCodec[A] = new ModelCodec(model.withSecrets(!model.declares(_)), checks)

  /** With `keepUnknownProperties`, for a model whose spec has a place for undeclared properties. */
  def keepingUnreadable: ModelCodec[A] = new ModelCodec(model.keepingUnreadable, checks)

  /** With rules on the object as a whole. */
  def checking(rules: Rule*): ModelCodec[A] = new ModelCodec(model, rules.toList)

  /** The default of the property with this name on the wire. */
  def defaultOf[T](name: String): T = Json.defaultOf(model.member(name)).asInstanceOf[T]

  def construct(content: Array[AnyRef]): A = model.constructor.apply(content).asInstanceOf[A]

  def slotsOf(value: A): Product = model.slotsOf(value)
}

object ModelCodec {

  /** The fields are evaluated on first use, so that models can refer to each other. */
  def apply[A](make: Values => A)(fields: => List[Field]): ModelCodec[A] =
    new ModelCodec(new ObjectShape(() => fields.map(_.member).asJava, false, constructor(make), null), Nil)

  /** A lambda that holds all it needs: the JIT takes only a lambda's fields for constants. */
  private def constructor(make: Values => Any): java.util.function.Function[Array[AnyRef], AnyRef] =
    content => make(new Values(content)).asInstanceOf[AnyRef]

  /** For a model with more properties than a constructor can take: a case class of parts, which is flat on the wire. */
  def joined[A <: Product](make: Values => A)(parts: ModelCodec[_]*): ModelCodec[A] = {
    lazy val offsets = parts.scanLeft(0)(_ + _.model.slotCount).toVector
    def fromFlat(flat: Values): A = {
      val made = parts.zipWithIndex.map { case (part, i) =>
        part.construct(Array.range(offsets(i), offsets(i + 1)).map(flat.apply[AnyRef])).asInstanceOf[AnyRef]
      }
      make(new Values(made.toArray))
    }
    def toFlat(value: AnyRef): Product = new Flat(
      value.asInstanceOf[Product].productIterator.flatMap(_.asInstanceOf[Product].productIterator).toArray
    )
    def slots = parts.flatMap(_.model.slots.asScala).asJava
    new ModelCodec(new ObjectShape(() => slots, false, constructor(fromFlat), toFlat), Nil)
  }

  private final class Flat(slots: Array[Any]) extends Product {
    override def productArity: Int = slots.length
    override def productElement(index: Int): Any = slots(index)
    override def canEqual(other: Any): Boolean = false
  }
}
