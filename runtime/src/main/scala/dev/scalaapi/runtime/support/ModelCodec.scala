package dev.scalaapi.runtime.support

import scala.jdk.CollectionConverters._

import dev.scalaapi.runtime.internal.json.objects.JsonObjectCodec

/** The codec of a case class. */
final class ModelCodec[A] private (
    private val slots: () => List[Field],
    make: Values => A,
    view: Option[A => Product],
    forbidsOthers: Boolean,
    checks: List[Rule]
) extends JsonObjectCodec[A](forbidsOthers, checks.asJava)
    with Bridged[A] {

  /** With `additionalProperties: false`, which a server enforces. */
  def closed: ModelCodec[A] = new ModelCodec(slots, make, view, true, checks)

  /** With rules on the object as a whole. */
  def checking(rules: Rule*): ModelCodec[A] = new ModelCodec(slots, make, view, forbidsOthers, rules.toList)

  /** The default of the property with this name on the wire. */
  def defaultOf[T](name: String): T = fields.get(indexOf(name)).defaultValue.asInstanceOf[T]

  override protected def describe(): java.util.List[Field] = slots().asJava
  override def construct(content: Array[AnyRef]): A = make(new Values(content))

  override protected def constructor(): java.util.function.Function[Array[AnyRef], A] = {
    val captured = make
    content => captured(new Values(content))
  }

  override def slotsOf(value: A): Product = if (view eq None) value.asInstanceOf[Product] else view.get(value)
}

object ModelCodec {

  /** The fields are evaluated on first use, so that models can refer to each other. */
  def apply[A](make: Values => A)(fields: => List[Field]): ModelCodec[A] =
    new ModelCodec(() => fields, make, None, false, Nil)

  /** For a model with more properties than a constructor can take: a case class of parts, which is flat on the wire. */
  def joined[A <: Product](make: Values => A)(parts: ModelCodec[_]*): ModelCodec[A] = {
    lazy val offsets = parts.scanLeft(0)(_ + _.slots().size).toVector
    def fromFlat(flat: Values): A = {
      val made = parts.zipWithIndex.map { case (part, i) =>
        part.construct(Array.range(offsets(i), offsets(i + 1)).map(flat.apply[AnyRef])).asInstanceOf[AnyRef]
      }
      make(new Values(made.toArray))
    }
    def toFlat(value: A): Product = new Flat(
      value.productIterator.flatMap(_.asInstanceOf[Product].productIterator).toArray
    )
    new ModelCodec(() => parts.toList.flatMap(_.slots()), fromFlat, Some(toFlat), false, Nil)
  }

  private final class Flat(slots: Array[Any]) extends Product {
    override def productArity: Int = slots.length
    override def productElement(index: Int): Any = slots(index)
    override def canEqual(other: Any): Boolean = false
  }
}
