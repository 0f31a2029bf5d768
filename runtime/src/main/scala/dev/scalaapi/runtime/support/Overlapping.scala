package dev.scalaapi.runtime.support

import dev.scalaapi.runtime.internal.shape.UnionShape
import scala.reflect.ClassTag

/** A union with the case `Several`, since one value may fit several of its branches. */
trait Overlapping[U] { this: U =>

  /** What the branch of this type holds, whether it stands alone or among several. */
  def as[A](implicit held: ClassTag[A], union: UnionCodec[U]): Option[A] =
    UnionShape
      .of(union)
      .partsOf(this)
      .stream
      .toArray
      .iterator
      .map(part => part.asInstanceOf[Product].productElement(0))
      .collectFirst { case held(value) => value }
}
