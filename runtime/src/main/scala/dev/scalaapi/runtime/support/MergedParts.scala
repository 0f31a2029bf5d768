package dev.scalaapi.runtime.support

import dev.scalaapi.runtime.internal.json.unions.RepeatedParts

/** A union's case `Several`. A case class takes these methods in place of its own. */
trait MergedParts extends Product {
  override def equals(other: Any): Boolean = other match {
    case that: Product => RepeatedParts.areEqual(this, that)
    case _             => false
  }

  override def hashCode: Int = RepeatedParts.hash(this)

  override def toString: String = RepeatedParts.show(this, () => s"$productPrefix(${productElement(0)})")
}
