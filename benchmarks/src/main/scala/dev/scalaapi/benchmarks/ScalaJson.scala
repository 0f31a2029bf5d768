package dev.scalaapi.benchmarks

import java.nio.charset.StandardCharsets.UTF_8
import java.time.ZoneOffset

import com.github.plokhotnyuk.jsoniter_scala.core._
import com.github.plokhotnyuk.jsoniter_scala.macros.{CodecMakerConfig, JsonCodecMaker}
import dev.scalaapi.runtime.JsonCodec
import dev.scalaapi.runtime.internal.json.lenient.LenientJson
import dev.scalaapi.benchmarks.shop.model._
import dev.scalaapi.benchmarks.shop.{Codec, Serializer}
import io.circe.generic.semiauto.deriveCodec
import io.circe.{Decoder, Encoder, Printer}

/** The Scala contenders. All read and write the generated case classes, from and to UTF-8. */
object ScalaJson {
  def ours(payload: String, json: String): JsonWork = {
    def work[A: Codec] = of[A](json, Serializer.deserializeBytes[A](_).toOption.get, Serializer.serializeToBytes(_))
    choose(payload, work[Customer], work[Orders], work[Payments])
  }

  /** The read that a lenient client does. */
  def lenient(payload: String, json: String): JsonWork = {
    def work[A: Codec](implicit codec: JsonCodec[A]) =
      of[A](json, LenientJson.read(codec, _, ZoneOffset.UTC, "").value, Serializer.serializeToBytes(_))
    choose(payload, work[Customer], work[Orders], work[Payments])
  }

  def jsoniter(payload: String, json: String): JsonWork = {
    import Macros._
    def work[A: JsonValueCodec] = of[A](json, readFromArray[A](_), writeToArray(_))
    choose(payload, work[Customer], work[Orders], work[Payments])
  }

  def circe(payload: String, json: String): JsonWork = {
    import Circe._
    def work[A: Decoder: Encoder] = of[A](json, io.circe.jawn.decodeByteArray[A](_).toOption.get, print(_))
    choose(payload, work[Customer], work[Orders], work[Payments])
  }

  private def choose(payload: String, small: => JsonWork, nested: => JsonWork, union: => JsonWork): JsonWork =
    if (payload == "small") small else if (payload == "nested") nested else union

  private def of[A](json: String, read: Array[Byte] => A, write: A => Array[Byte]): JsonWork = new JsonWork {
    private val bytes = json.getBytes(UTF_8)
    private val value = read(bytes)
    override def decode(): AnyRef = read(bytes).asInstanceOf[AnyRef]
    override def encode(): AnyRef = write(value)
  }

  object Macros {
    implicit val customer: JsonValueCodec[Customer] = JsonCodecMaker.make
    implicit val order: JsonValueCodec[Order] = JsonCodecMaker.make(CodecMakerConfig.withDiscriminatorFieldName(None))
    implicit val orders: JsonValueCodec[Orders] = JsonCodecMaker.make
    private val card: JsonValueCodec[Card] = JsonCodecMaker.make
    private val transfer: JsonValueCodec[Transfer] = JsonCodecMaker.make

    /** The macros cannot unwrap a branch, so this looks for the discriminator as their own code does. */
    implicit val payment: JsonValueCodec[Payment] = new JsonValueCodec[Payment] {
      override def decodeValue(in: JsonReader, default: Payment): Payment = {
        in.setMark()
        if (!in.isNextToken('{') || !in.skipToKey("kind")) in.discriminatorError()
        val isCard = in.isCharBufEqualsTo(in.readStringAsCharBuf(), "Card")
        in.rollbackToMark()
        if (isCard) Payment.Card(card.decodeValue(in, null)) else Payment.Transfer(transfer.decodeValue(in, null))
      }

      override def encodeValue(payment: Payment, out: JsonWriter): Unit = payment match {
        case Payment.Card(value)     => card.encodeValue(value, out)
        case Payment.Transfer(value) => transfer.encodeValue(value, out)
      }

      override def nullValue: Payment = null
    }
    implicit val payments: JsonValueCodec[Payments] = JsonCodecMaker.make

    def readOrder(json: Array[Byte]): Order = readFromArray[Order](json)
    def writeOrder(value: Order): Array[Byte] = writeToArray(value)
  }

  private[benchmarks] object Circe {
    val printer: Printer = Printer.noSpaces.copy(dropNullValues = true)
    def print[A: Encoder](value: A): Array[Byte] = printer.print(Encoder[A].apply(value)).getBytes(UTF_8)

    implicit val status: io.circe.Codec[Order.Status] = io.circe.Codec.from(
      Decoder.decodeString.emap(Order.Status.fromValue(_).toRight("no status")),
      Encoder.encodeString.contramap(_.value)
    )
    implicit val customer: io.circe.Codec[Customer] = deriveCodec
    implicit val line: io.circe.Codec[Line] = deriveCodec
    implicit val order: io.circe.Codec[Order] = deriveCodec
    implicit val orders: io.circe.Codec[Orders] = deriveCodec
    private val card: io.circe.Codec[Card] = deriveCodec
    private val transfer: io.circe.Codec[Transfer] = deriveCodec
    implicit val payment: io.circe.Codec[Payment] = io.circe.Codec.from(
      Decoder.instance(at =>
        at.get[String]("kind")
          .flatMap(kind => if (kind == "Card") card(at).map(Payment.Card) else transfer(at).map(Payment.Transfer))
      ),
      Encoder.instance {
        case Payment.Card(value)     => card(value)
        case Payment.Transfer(value) => transfer(value)
      }
    )
    implicit val payments: io.circe.Codec[Payments] = deriveCodec
  }
}
