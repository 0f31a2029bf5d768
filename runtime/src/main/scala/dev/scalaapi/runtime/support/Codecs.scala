package dev.scalaapi.runtime.support

import dev.scalaapi.runtime.internal.shape.Shape.{FreeForm, ListOf, MapOf, OrNull, Scalar, StreamOf}
import dev.scalaapi.runtime.{Binary, Bytes, ItemStream, JsonCodec, ServerSentEvent}
import java.time.{Instant, LocalDate, LocalDateTime, LocalTime, OffsetDateTime}
import java.util.UUID
import org.json4s.JValue

/** The codecs that are the same for every spec, under their Scala types. */
object Codecs {
  val string: JsonCodec[String] = JsonCodec.of(Scalar.STRING)
  val boolean: JsonCodec[Boolean] = JsonCodec.of(Scalar.BOOLEAN)
  val int: JsonCodec[Int] = JsonCodec.of(Scalar.INT)
  val long: JsonCodec[Long] = JsonCodec.of(Scalar.LONG)
  val bigInt: JsonCodec[BigInt] = JsonCodec.of(Scalar.BIG_INT)
  val float: JsonCodec[Float] = JsonCodec.of(Scalar.FLOAT)
  val double: JsonCodec[Double] = JsonCodec.of(Scalar.DOUBLE)
  val decimal: JsonCodec[BigDecimal] = JsonCodec.of(Scalar.DECIMAL)
  val date: JsonCodec[LocalDate] = JsonCodec.of(Scalar.DATE)
  val dateTime: JsonCodec[OffsetDateTime] = JsonCodec.of(Scalar.DATE_TIME)
  val timestamp: JsonCodec[Instant] = JsonCodec.of(Scalar.TIMESTAMP)
  val localTime: JsonCodec[LocalTime] = JsonCodec.of(Scalar.LOCAL_TIME)
  val localDateTime: JsonCodec[LocalDateTime] = JsonCodec.of(Scalar.LOCAL_DATE_TIME)
  val uuid: JsonCodec[UUID] = JsonCodec.of(Scalar.UUID)
  val bytes: JsonCodec[Bytes] = JsonCodec.of(Scalar.BYTES)
  val binary: JsonCodec[Binary] = JsonCodec.of(Scalar.BINARY)
  val anyJson: JsonCodec[JValue] = JsonCodec.of(FreeForm.ANY)
  val anyObject: JsonCodec[JValue] = JsonCodec.of(FreeForm.OBJECT)

  def list[A](item: JsonCodec[A]): JsonCodec[List[A]] = JsonCodec.of(new ListOf(item.shape))
  def map[A](member: JsonCodec[A]): JsonCodec[Map[String, A]] = JsonCodec.of(new MapOf(member.shape))
  def orNull[A](value: JsonCodec[A]): JsonCodec[Option[A]] = JsonCodec.of(new OrNull(value.shape))
  def lines[A](item: JsonCodec[A]): JsonCodec[ItemStream[A]] = JsonCodec.of(new StreamOf(item.shape, false))
  def events[A](data: JsonCodec[A]): JsonCodec[ItemStream[ServerSentEvent[A]]] =
    JsonCodec.of(new StreamOf(data.shape, true))

  /** Joins the pieces of a text that is too long for one constant of a class file. */
  def text(pieces: String*): String = pieces.mkString
}
