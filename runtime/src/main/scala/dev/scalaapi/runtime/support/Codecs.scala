package dev.scalaapi.runtime.support

import dev.scalaapi.runtime.internal.json.scalars.{NumberCodecs, TextShapes}
import dev.scalaapi.runtime.internal.shape.Shape.{FreeForm, ListOf, MapOf, OrNull, Quoted, Quoting, Scalar, StreamOf}
import dev.scalaapi.runtime.internal.text.DurationText.Form
import dev.scalaapi.runtime.{Binary, Bytes, ItemStream, JsonCodec, JsonDuration, ServerSentEvent, TimeOfDay, Watched}
import java.net.URI
import java.time.{Duration, Instant, LocalDate, LocalDateTime, LocalTime, OffsetDateTime, OffsetTime, Period}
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

  // Defs, so that only a spec with such a format loads its classes.
  def time: JsonCodec[TimeOfDay] = JsonCodec.of(TextShapes.TIME)
  def offsetTime: JsonCodec[OffsetTime] = JsonCodec.of(TextShapes.OFFSET_TIME)
  def period: JsonCodec[Period] = JsonCodec.of(TextShapes.PERIOD)
  def uri: JsonCodec[URI] = JsonCodec.of(TextShapes.URI_REFERENCE)

  /** Durations that are written in one form. */
  sealed abstract class Durations(form: Form) {
    val duration: JsonCodec[JsonDuration] = JsonCodec.of(TextShapes.duration(form))
    val fixedDuration: JsonCodec[Duration] = JsonCodec.of(TextShapes.fixedDuration(form))
    val string: JsonCodec[String] = JsonCodec.of(TextShapes.checkedAs(duration.shape))
  }
  object iso extends Durations(Form.ISO)
  object timeSpan extends Durations(Form.TIME_SPAN)
  object seconds extends Durations(Form.SECONDS)

  /** Numbers that may stand in a string. */
  sealed abstract class Numbers(quoting: Quoting) {
    val int: JsonCodec[Int] = JsonCodec.of(new Quoted(Scalar.INT, quoting))
    val long: JsonCodec[Long] = JsonCodec.of(new Quoted(Scalar.LONG, quoting))
    val bigInt: JsonCodec[BigInt] = JsonCodec.of(new Quoted(Scalar.BIG_INT, quoting))
    val float: JsonCodec[Float] = JsonCodec.of(new Quoted(Scalar.FLOAT, quoting))
    val double: JsonCodec[Double] = JsonCodec.of(new Quoted(Scalar.DOUBLE, quoting))
    val decimal: JsonCodec[BigDecimal] = JsonCodec.of(new Quoted(Scalar.DECIMAL, quoting))
  }
  object quoted extends Numbers(Quoting.WRITTEN)
  object quotable extends Numbers(Quoting.READ)
  object nonFinite extends Numbers(Quoting.NON_FINITE)
  object quotableNonFinite extends Numbers(Quoting.READ_AND_NON_FINITE)

  /** Strings that validation demands to hold such a value. */
  object holding {
    val int: JsonCodec[String] = JsonCodec.of(TextShapes.checkedAs(NumberCodecs.INT))
    val long: JsonCodec[String] = JsonCodec.of(TextShapes.checkedAs(NumberCodecs.LONG))
    val bigInt: JsonCodec[String] = JsonCodec.of(TextShapes.checkedAs(NumberCodecs.BIG_INT))
    val decimal: JsonCodec[String] = JsonCodec.of(TextShapes.checkedAs(NumberCodecs.DECIMAL))
    val time: JsonCodec[String] = JsonCodec.of(TextShapes.checkedAs(TextShapes.TIME))
  }

  def list[A](item: JsonCodec[A]): JsonCodec[List[A]] = JsonCodec.of(new ListOf(item.shape))
  def map[A](member: JsonCodec[A]): JsonCodec[Map[String, A]] = JsonCodec.of(new MapOf(member.shape))
  def orNull[A](value: JsonCodec[A]): JsonCodec[Option[A]] = JsonCodec.of(new OrNull(value.shape))
  def lines[A](item: JsonCodec[A]): JsonCodec[ItemStream[A]] = JsonCodec.of(new StreamOf(item.shape, false))
  def watched[A](item: JsonCodec[A]): JsonCodec[ItemStream[Watched[A]]] =
    JsonCodec.of(new StreamOf(item.shape, false, true))
  def events[A](data: JsonCodec[A]): JsonCodec[ItemStream[ServerSentEvent[A]]] =
    JsonCodec.of(new StreamOf(data.shape, true))

  /** Joins the pieces of a text that is too long for one constant of a class file. */
  def text(pieces: String*): String = pieces.mkString
}
