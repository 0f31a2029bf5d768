import java.time._

import com.acme.demo._
import com.acme.demo.JavaConverters._
import com.acme.demo.model._
import org.json4s._

/** Uses the showcase as a Scala program would. It compiles only if the names and types are the documented ones. */
object ScalaUse {
  private def same[A](actual: A, expected: A): Unit = assert(actual == expected, s"$actual is not $expected")
  private def roundTrip[A: Codec](value: A): Either[String, List[A]] =
    Serializer.deserialize[List[A]](Serializer.serialize(List(value)))

  def json(): Unit = {
    val plan = Plan("3 group unlimited plan", Entitlements(maxGroups = Some(3), maxUsers = None))
    val text: String = Serializer.serialize(plan)
    val tree: JValue = Codec.encode(plan)
    same(text, """{"name":"3 group unlimited plan","entitlements":{"maxGroups":3}}""")
    same(Serializer.deserialize[Plan](text), Right(plan))
    same(Parser.deparse(tree), text)
    same(Parser.parse(text).flatMap(Codec.decode[Plan]), Right(plan))
    same(roundTrip(Map("a" -> plan)), Right(List(Map("a" -> plan))))
    same(Codec.decode[Plan](JObject("name" -> JInt(1))), Left("$.name: expected a string, got a number"))
    same(Codec.validate(plan.copy(name = "")).map(_.path), List("$.name"))
  }

  def enums(): Unit = {
    same(Psp.values, Set[Psp](Psp.Apple, Psp.Google, Psp.None))
    same(Psp.fromValue("apple"), Some(Apple))
    same(Psp.fromValue("pear"), None)
    same(Psp.Apple.toString, "apple")
    same(Serializer.serialize(Psp.Apple), "\"apple\"")
    same[Subscription.Psp](Subscription.Stripe, Subscription.Psp.Stripe)
    same(Subscription.Level.Below.value, -3)
    same(Subscription.Ratio.fromValue(BigDecimal("1.0")), Some(Subscription.Ratio.Value1))
    same(Subscription.Flag.True.value, true)
    val word = (Psp.Google: Psp) match {
      case Apple    => "a"
      case Google   => "g"
      case Psp.None => "n"
    }
    same(word, "g")
  }

  def families(): Unit = {
    val triangle = Triangle("t", "Triangle", None, 3, 4)
    val square = Square("s", "square", side = 2)
    val shapes: List[Shape] = List(triangle, square, Shape.Base("b", "Shape"), Quad.Base("q", "Quad"))
    same(shapes.map(_.shapeType), List("Triangle", "square", "Shape", "Quad"))
    same(Serializer.deserialize[List[Shape]](Serializer.serialize(shapes)), Right(shapes))
    same(Serializer.deserialize[Quad](Serializer.serialize(square)), Right(square))
  }

  def unions(): Unit = {
    same(Serializer.serialize(Pet.Cat(Cat(Some(9)))), """{"kind":"cat","lives":9}""")
    same(Serializer.deserialize[Overlap]("""{"lives":1}"""), Right(Overlap.Cat(Cat(Some(1)))))
    same(Serializer.deserialize[Overlap]("""{"lives":1,"age":2}"""), Right(Overlap.OldCat(OldCat(Some(1), Some(2)))))
    same(
      Serializer.deserialize[List[Mixed]]("""["x","2020-01-02",1,1.5]"""),
      Right(List(Mixed.Text("x"), Mixed.Date(LocalDate.of(2020, 1, 2)), Mixed.Integer(1), Mixed.Number(BigDecimal("1.5"))))
    )
    same(Serializer.deserialize[Payment]("""{"iban":"x","amount":1}"""), Right(Payment.Bank(Payment.BankValue(1, "x"))))
    val plain = Plain(maybe = Some(None), size = Some(Plain.Size.Large), home = Some(Subscription.Address("Oslo")))
    same(Serializer.serialize(plain), """{"maybe":null,"size":"large","home":{"city":"Oslo"}}""")
  }

  def presence(): Unit = {
    val tags: Tags = List("a")
    val kitten: Kitten = Kitten(Some(1))
    val account = Account(seat = None, tags = Some(tags))
    same(kitten, Cat(Some(1)))
    same(Serializer.serialize(account), """{"seat":null,"object":"account","tags":["a"]}""")
    same(account.quotaOrDefault, 5000000000L)
    same(account.pspOrDefault, Psp.Google)
    same(account.limitsOrDefault, Entitlements(maxUsers = Some(4)))
    same(account.remarkOrDefault, Some("none"))
    same(account.copy(remark = Some(None)).remarkOrDefault, None)
  }

  def conversions(): Unit = {
    val plan = Plan("p", Entitlements(Some(1)))
    val facade: javadsl.model.Plan = plan.asJava
    val back: Plan = facade.asScala
    same(back, plan)
    same(facade.getEntitlements.getMaxGroups.get.intValue, 1)
    same(Psp.Apple.asJava, javadsl.model.Psp.APPLE)
    same(javadsl.model.Subscription.Psp.STRIPE.asScala, Subscription.Psp.Stripe)
    val shape: Shape = Triangle("t", "Triangle", None, 3, 4)
    same(shape.asJava.asScala, shape)
    same((Pet.Cat(Cat()): Pet).asJava.asScala, Pet.Cat(Cat()))
  }
}
