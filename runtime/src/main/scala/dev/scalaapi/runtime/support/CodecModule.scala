package dev.scalaapi.runtime.support

import dev.scalaapi.runtime.internal.json.Json
import dev.scalaapi.runtime.internal.json.collections.ConvertedCodec
import dev.scalaapi.runtime.internal.shape.Direction
import dev.scalaapi.runtime.{Bytes, DecodeException, JsonCodec, Violation}
import java.time.{Instant, LocalDate, LocalDateTime, LocalTime, OffsetDateTime}
import java.util.UUID
import org.json4s.JValue
import scala.jdk.CollectionConverters._
import scala.reflect.ClassTag

/** The base of each generated package's `Codec` type class. */
abstract class CodecInstance[A](private[support] val json: JsonCodec[A])

/** The instances that are tried last. */
sealed abstract class CaseInstances[C[X] <: CodecInstance[X]] {
  protected def instance[A](json: JsonCodec[A]): C[A]

  /** For one case of an enum or union, so that `serialize(Psp.Apple)` needs no type ascription. */
  implicit def ofCase[A](implicit whole: Sealed[A], tag: ClassTag[A]): C[A] =
    instance(JsonCodec.of(ConvertedCodec.caseOf(whole.asInstanceOf[JsonCodec[_]], tag.runtimeClass)))

  implicit def ofKeyedMap[K, A](implicit key: DistinctCodec[K], member: C[A]): C[Map[K, A]] =
    instance(key.keyOf(member.json))
}

/** The base of each generated package's `Codec` object. */
abstract class CodecModule[C[X] <: CodecInstance[X]] extends CaseInstances[C] {

  /** The value as a JSON tree. */
  def encode[A](value: A)(implicit codec: C[A]): JValue = Json.toTree(codec.json, value)

  /** The value of a JSON tree, or the path and cause of the first fault. Constraints are not checked. */
  def decode[A](tree: JValue)(implicit codec: C[A]): Either[String, A] = Decoded(Json.fromTree(codec.json, tree))

  /** Every constraint of the spec that the value breaks, with its path. */
  def validate[A](value: A)(implicit codec: C[A]): List[Violation] =
    Json.validate(codec.json, value, Direction.NONE).asScala.toList

  implicit def ofModel[A](implicit json: JsonCodec[A]): C[A] = instance(json)
  implicit def ofList[A](implicit item: C[A]): C[List[A]] = instance(Codecs.list(item.json))
  implicit def ofMap[A](implicit member: C[A]): C[Map[String, A]] = instance(Codecs.map(member.json))
  implicit def ofOption[A](implicit value: C[A]): C[Option[A]] = instance(Codecs.orNull(value.json))
  implicit def ofString: C[String] = instance(Codecs.string)
  implicit def ofBoolean: C[Boolean] = instance(Codecs.boolean)
  implicit def ofInt: C[Int] = instance(Codecs.int)
  implicit def ofLong: C[Long] = instance(Codecs.long)
  implicit def ofBigInt: C[BigInt] = instance(Codecs.bigInt)
  implicit def ofFloat: C[Float] = instance(Codecs.float)
  implicit def ofDouble: C[Double] = instance(Codecs.double)
  implicit def ofDecimal: C[BigDecimal] = instance(Codecs.decimal)
  implicit def ofDate: C[LocalDate] = instance(Codecs.date)
  implicit def ofDateTime: C[OffsetDateTime] = instance(Codecs.dateTime)
  implicit def ofTimestamp: C[Instant] = instance(Codecs.timestamp)
  implicit def ofLocalTime: C[LocalTime] = instance(Codecs.localTime)
  implicit def ofLocalDateTime: C[LocalDateTime] = instance(Codecs.localDateTime)
  implicit def ofDuration: C[dev.scalaapi.runtime.JsonDuration] = instance(Codecs.iso.duration)
  implicit def ofTimeOfDay: C[dev.scalaapi.runtime.TimeOfDay] = instance(Codecs.time)
  implicit def ofUuid: C[UUID] = instance(Codecs.uuid)
  implicit def ofBytes: C[Bytes] = instance(Codecs.bytes)
  implicit def ofBinary: C[dev.scalaapi.runtime.Binary] = instance(Codecs.binary)
  implicit def ofTree: C[JValue] = instance(Codecs.anyJson)
}

private[support] object Decoded {
  def apply[A](read: => A): Either[String, A] =
    try Right(read)
    catch { case fault: DecodeException => Left(fault.getMessage) }
}
