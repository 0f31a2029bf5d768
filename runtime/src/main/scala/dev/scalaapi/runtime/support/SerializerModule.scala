package dev.scalaapi.runtime.support

import dev.scalaapi.runtime.Repaired
import dev.scalaapi.runtime.internal.json.Json
import dev.scalaapi.runtime.internal.json.lenient.LenientJson
import java.time.{ZoneId, ZoneOffset}

/** The base of each generated package's `Serializer` object. It streams, and builds no tree. */
abstract class SerializerModule[C[X] <: CodecInstance[X]] {

  /** The value as compact JSON. */
  def serialize[A](value: A)(implicit codec: C[A]): String = Json.writeString(codec.json, value)

  /** The value as compact JSON in UTF-8. */
  def serializeToBytes[A](value: A)(implicit codec: C[A]): Array[Byte] = Json.write(codec.json, value)

  /** The value of the JSON, or the path and cause of the first fault. Constraints are not checked. */
  def deserialize[A](json: String)(implicit codec: C[A]): Either[String, A] =
    if (json == null) Left("$: expected JSON, got no text") else Decoded(Json.read(codec.json, json))

  /** As `deserialize`, from UTF-8. */
  def deserializeBytes[A](json: Array[Byte])(implicit codec: C[A]): Either[String, A] =
    Decoded(Json.read(codec.json, json))

  /** Reads as a lenient client does: all that can be had from the JSON, with each place where it deviates.
    *
    * @param zone
    *   where a date-time without an offset is
    */
  def deserializeLeniently[A](json: String, zone: ZoneId = ZoneOffset.UTC)(implicit
      codec: C[A]
  ): Either[String, Repaired[A]] =
    if (json == null) Left("$: expected JSON, got no text") else Decoded(LenientJson.readStored(codec.json, json, zone))
}
