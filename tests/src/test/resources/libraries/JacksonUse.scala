import java.io.{ByteArrayInputStream, ByteArrayOutputStream, ObjectInputStream, ObjectOutputStream}

import com.acme.demo.{javadsl, model}
import com.acme.open.javadsl.{model => open}
import com.fasterxml.jackson.databind.exc.{InvalidFormatException, MismatchedInputException}
import com.fasterxml.jackson.databind.json.JsonMapper
import com.fasterxml.jackson.databind.JsonNode
import com.fasterxml.jackson.module.scala.DefaultScalaModule
import dev.scalaapi.runtime.support.ScalaModel
import dev.scalaapi.runtime.{Bytes, JsonModel, JsonValue}

final case class Shelter(
    pets: List[model.Pet],
    best: Option[model.Pet],
    counts: Map[model.Status, String],
    meals: Map[model.Food, model.Food],
    homes: Vector[model.Home]
)

/** Prints a line for each kind of use, and ends at the first that goes wrong. */
object JacksonUse {
  private val plain = new JsonMapper()
  private val withScala = JsonMapper.builder().addModule(DefaultScalaModule).build()

  private val pet = """{"pet_name":"Rex \"é\"","status":"on-sale","food":{"grain_share":3},"born":"2020-01-02T03:04:00Z",""" +
    """"price":12345678901234567890.10,"weight":1.0E21,"owner":null,"photo":"AQI=","notes":{"a":[1.5,true,null]}}"""

  private val samples = List[(String, Class[_], Class[_])](
    (pet, classOf[model.Pet], classOf[javadsl.model.Pet]),
    ("\"on-sale\"", classOf[model.Status], classOf[javadsl.model.Status]),
    ("\"new\"", classOf[com.acme.open.model.Status], classOf[open.Status]),
    ("2", classOf[model.Size], classOf[javadsl.model.Size]),
    ("\"hay\"", classOf[model.Food], classOf[javadsl.model.Food]),
    ("""{"grain_share":3}""", classOf[model.Food.Mix], classOf[javadsl.model.Food.Mix]),
    ("""{"kind":"Cage","bar_count":4}""", classOf[model.Home], classOf[javadsl.model.Home]),
    ("""{"kind":"Home"}""", classOf[model.Home], classOf[javadsl.model.Home]),
    ("""{"kind":"Ball","radius":4}""", classOf[model.Toy], classOf[javadsl.model.Toy])
  ).flatMap { case (json, inScala, inJava) => List(json -> inScala, json -> inJava) } ++
    List("""{"a":[1,null]}""" -> classOf[JsonValue], "\"AQI=\"" -> classOf[Bytes])

  private def same(actual: Any, expected: Any): Unit = assert(actual == expected, s"$actual is not $expected")

  private def read(json: String, target: Class[_]): AnyRef = plain.readValue(json, target.asInstanceOf[Class[AnyRef]])

  private def roundTrip(mapper: JsonMapper, json: String, target: Class[_]): Unit =
    same(mapper.writeValueAsString(mapper.readValue(json, target.asInstanceOf[Class[AnyRef]])), json)

  private def refusal(json: String, target: Class[_]): String =
    try s"accepted as ${read(json, target)}"
    catch {
      case key: InvalidFormatException => s"key ${key.getValue}"
      case value: MismatchedInputException => value.getOriginalMessage
    }

  private def copied(value: AnyRef): AnyRef = {
    val bytes = new ByteArrayOutputStream
    new ObjectOutputStream(bytes).writeObject(value)
    new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray)).readObject()
  }

  def main(args: Array[String]): Unit = {
    for ((json, target) <- samples) {
      roundTrip(plain, json, target)
      roundTrip(withScala, json, target)
      val value = read(json, target)
      same(plain.convertValue(value, target.asInstanceOf[Class[AnyRef]]), value)
      same(plain.treeToValue(plain.valueToTree[JsonNode](value), target.asInstanceOf[Class[AnyRef]]), value)
      same(copied(value), value)
      val tagged = value match {
        case facade: JsonModel => new Tagged(facade, null)
        case other => new Tagged(null, Some(other).collect { case inScala: ScalaModel => inScala }.orNull)
      }
      same(read(plain.writeValueAsString(tagged), classOf[Tagged]), tagged)
    }
    assert(copied(open.Status.SOLD) eq open.Status.SOLD)

    roundTrip(
      plain,
      s"""{"pets":[$pet,null],"counts":{"on-sale":1,"1":2},"sizes":{"2":["sold"]},"meals":{"hay":7,"7":"07","07":1},""" +
        """"mixes":{"{\"grain_share\":3}":true},"inScala":{"sold":"hay"},"homes":[{"kind":"Cage"}]}""",
      classOf[Stock]
    )
    roundTrip(
      withScala,
      s"""{"pets":[$pet],"best":$pet,"counts":{"sold":"x"},"meals":{"7":"hay"},"homes":[{"kind":"Cage"}]}""",
      classOf[Shelter]
    )
    val longName = "x" * 21000000 // More than Jackson parses by default.
    assert(plain.writeValueAsString(model.Pet(longName)).contains(longName))

    val small = read("""{"pet_name":"Rex","weight":1.5}""", classOf[javadsl.model.Pet])
    same(plain.valueToTree[JsonNode](small), plain.readTree("""{"pet_name":"Rex","weight":1.5}"""))
    println(plain.writerWithDefaultPrettyPrinter().writeValueAsString(small).linesIterator.mkString("|"))
    println(refusal("""{"petName":"Rex"}""", classOf[javadsl.model.Pet]))
    println(refusal("""{"pet_name":"Rex","status":"ON_SALE"}""", classOf[model.Pet]))
    println(refusal("7", classOf[model.Food.Mix]))
    println(refusal("""{"counts":{"ON_SALE":1}}""", classOf[Stock]))
    println(Example.json())
  }
}
