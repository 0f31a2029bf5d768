package dev.scalaapi.runtime.interop

import dev.scalaapi.runtime.internal.json.collections.ConvertedCodec
import dev.scalaapi.runtime.internal.json.{Json => CodecJson}
import dev.scalaapi.runtime.support.{Codecs, DistinctCodec, EnumCodec, Sealed}
import dev.scalaapi.runtime.{Bytes, DecodeException, JsonCodec}
import io.circe.{Codec, Decoder, DecodingFailure, Encoder, Json, KeyDecoder, KeyEncoder}
import org.json4s.{JArray, JBool, JDecimal, JInt, JObject, JString, JValue}
import scala.reflect.ClassTag

/** The instances that are tried last. */
sealed abstract class CirceCaseCodecs {

  /** For one case of an enum or union, so that `Status.Sold.asJson` needs no type ascription. */
  implicit def circeCodecOfCase[A](implicit whole: Sealed[A], tag: ClassTag[A]): Codec[A] =
    CirceCodecs.circeCodecOfModel(
      JsonCodec.of[A](ConvertedCodec.caseOf(whole.asInstanceOf[JsonCodec[_]], tag.runtimeClass))
    )
}

/** circe's instances for every generated model, over its own codec: `import CirceCodecs._`. */
object CirceCodecs extends CirceCaseCodecs {

  implicit def circeCodecOfModel[A](implicit codec: JsonCodec[A]): Codec[A] = Codec.from(
    Decoder.instance { cursor =>
      try Right(CodecJson.read(codec, cursor.value.noSpaces))
      catch { case fault: DecodeException => Left(DecodingFailure(fault.getMessage, cursor.history)) }
    },
    Encoder.instance[A](value => toCirce(CodecJson.toTree(codec, value)))
  )

  implicit val circeCodecOfTree: Codec[JValue] = circeCodecOfModel(Codecs.anyJson)
  implicit val circeCodecOfBytes: Codec[Bytes] = circeCodecOfModel(Codecs.bytes)

  implicit def circeKeyEncoderOfEnum[A](implicit codec: EnumCodec[A, String]): KeyEncoder[A] =
    KeyEncoder.instance(key => CodecJson.read(Codecs.string, CodecJson.writeString(codec, key)))

  implicit def circeKeyDecoderOfEnum[A](implicit codec: EnumCodec[A, String]): KeyDecoder[A] =
    KeyDecoder.instance(key => circeCodecOfModel(codec).decodeJson(Json.fromString(key)).toOption)

  implicit def circeKeyEncoderOfDistinct[A](implicit codec: DistinctCodec[A]): KeyEncoder[A] =
    KeyEncoder.instance(key => codec.keys.print.apply(key.asInstanceOf[AnyRef]))

  implicit def circeKeyDecoderOfDistinct[A](implicit codec: DistinctCodec[A]): KeyDecoder[A] =
    KeyDecoder.instance { key =>
      try Some(codec.keys.parse.apply(key).asInstanceOf[A])
      catch { case _: DecodeException => None }
    }

  private def toCirce(tree: JValue): Json = tree match {
    case JObject(members) => Json.fromFields(members.map { case (key, value) => key -> toCirce(value) })
    case JArray(items)    => Json.fromValues(items.map(toCirce))
    case JString(text)    => Json.fromString(text)
    case JInt(number)     => Json.fromBigInt(number)
    case JDecimal(number) => Json.fromBigDecimal(number)
    case JBool(value)     => Json.fromBoolean(value)
    case _                => Json.Null
  }
}
