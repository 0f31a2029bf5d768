package dev.scalaapi.runtime.support

import scala.jdk.CollectionConverters._

import dev.scalaapi.runtime.internal.json.unions.{JsonUnionCodec, UnionBranch}

/** The codec of a sealed union, or of a trait with subtypes. */
final class UnionCodec[A] private (tag: Option[String], branches: () => List[Branch])
    extends JsonUnionCodec[A](tag.orNull)
    with Sealed[A]
    with Bridged[A] {

  override protected def describe(): java.util.List[UnionBranch] = branches().map(_.choice).asJava
}

object UnionCodec {

  /** The branches are evaluated on first use, so that models can refer to each other. */
  def apply[A](branches: => List[Branch]): UnionCodec[A] = new UnionCodec(None, () => branches)

  def tagged[A](discriminator: String)(branches: => List[Branch]): UnionCodec[A] =
    new UnionCodec(Some(discriminator), () => branches)
}
