package dev.scalaapi.runtime.support

import java.time.{Instant, LocalDate, LocalDateTime, LocalTime, OffsetDateTime}
import java.util.UUID

import dev.scalaapi.runtime.internal.json._
import dev.scalaapi.runtime.{Binary, Bytes, ItemStream, JsonCodec, ServerSentEvent}
import org.json4s.JValue

/** The codecs that are the same for every spec, under their Scala types. */
object Codecs {
  val string: JsonCodec[String] = Scalars.STRING
  val boolean: JsonCodec[Boolean] = retyped(Scalars.BOOLEAN)
  val int: JsonCodec[Int] = retyped(Numbers.INT)
  val long: JsonCodec[Long] = retyped(Numbers.LONG)
  val bigInt: JsonCodec[BigInt] = Numbers.BIG_INT
  val float: JsonCodec[Float] = retyped(Numbers.FLOAT)
  val double: JsonCodec[Double] = retyped(Numbers.DOUBLE)
  val decimal: JsonCodec[BigDecimal] = Numbers.DECIMAL
  val date: JsonCodec[LocalDate] = Times.DATE
  val dateTime: JsonCodec[OffsetDateTime] = Times.DATE_TIME
  val timestamp: JsonCodec[Instant] = Times.TIMESTAMP
  val localTime: JsonCodec[LocalTime] = Times.LOCAL_TIME
  val localDateTime: JsonCodec[LocalDateTime] = Times.LOCAL_DATE_TIME
  val uuid: JsonCodec[UUID] = Scalars.UUID
  val bytes: JsonCodec[Bytes] = Scalars.BYTES
  val binary: JsonCodec[Binary] = Scalars.BINARY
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
