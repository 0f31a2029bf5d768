package dev.scalaapi.runtime.support

import java.time.{Instant, LocalDate, LocalDateTime, LocalTime, OffsetDateTime}
import java.util.UUID

import dev.scalaapi.runtime.internal.json.OrNullCodec
import dev.scalaapi.runtime.internal.json.collections.{ListCodec, MapCodec, StreamCodec}
import dev.scalaapi.runtime.internal.json.scalars.{NumberCodecs, ScalarCodecs, TimeCodecs}
import dev.scalaapi.runtime.internal.json.trees.TreeCodec
import dev.scalaapi.runtime.{Binary, Bytes, ItemStream, JsonCodec, ServerSentEvent}
import org.json4s.JValue

/** The codecs that are the same for every spec, under their Scala types. */
object Codecs {
  val string: JsonCodec[String] = ScalarCodecs.STRING
  val boolean: JsonCodec[Boolean] = retyped(ScalarCodecs.BOOLEAN)
  val int: JsonCodec[Int] = retyped(NumberCodecs.INT)
  val long: JsonCodec[Long] = retyped(NumberCodecs.LONG)
  val bigInt: JsonCodec[BigInt] = NumberCodecs.BIG_INT
  val float: JsonCodec[Float] = retyped(NumberCodecs.FLOAT)
  val double: JsonCodec[Double] = retyped(NumberCodecs.DOUBLE)
  val decimal: JsonCodec[BigDecimal] = NumberCodecs.DECIMAL
  val date: JsonCodec[LocalDate] = TimeCodecs.DATE
  val dateTime: JsonCodec[OffsetDateTime] = TimeCodecs.DATE_TIME
  val timestamp: JsonCodec[Instant] = TimeCodecs.TIMESTAMP
  val localTime: JsonCodec[LocalTime] = TimeCodecs.LOCAL_TIME
  val localDateTime: JsonCodec[LocalDateTime] = TimeCodecs.LOCAL_DATE_TIME
  val uuid: JsonCodec[UUID] = ScalarCodecs.UUID
  val bytes: JsonCodec[Bytes] = ScalarCodecs.BYTES
  val binary: JsonCodec[Binary] = ScalarCodecs.BINARY
  val anyJson: JsonCodec[JValue] = TreeCodec.ANY
  val anyObject: JsonCodec[JValue] = TreeCodec.OBJECT

  def list[A](item: JsonCodec[A]): JsonCodec[List[A]] = new ListCodec(item)
  def map[A](member: JsonCodec[A]): JsonCodec[Map[String, A]] = new MapCodec(member)
  def orNull[A](value: JsonCodec[A]): JsonCodec[Option[A]] = new OrNullCodec(value)
  def lines[A](item: JsonCodec[A]): JsonCodec[ItemStream[A]] = retyped(new StreamCodec(item, false))
  def events[A](data: JsonCodec[A]): JsonCodec[ItemStream[ServerSentEvent[A]]] = retyped(new StreamCodec(data, true))

  /** Joins the pieces of a text that is too long for one constant of a class file. */
  def text(pieces: String*): String = pieces.mkString

  private def retyped[A](codec: JsonCodec[_]): JsonCodec[A] = codec.asInstanceOf[JsonCodec[A]]
}
