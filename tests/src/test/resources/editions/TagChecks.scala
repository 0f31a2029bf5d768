package com.acme.demo

import scala.concurrent.Future

import com.acme.demo.Loopback._
import com.acme.demo.api.DefaultApi
import com.acme.demo.model._
import com.acme.demo.server.DefaultService
import dev.scalaapi.runtime.server.{ApiServer, RequestContext}

/** These hold in every edition. */
class TagChecks extends AutoCloseable {
  private val server = start(ApiServer.builder().serve(DefaultService.routes(new DefaultService {
    override def addPet(body: AnyPet, context: RequestContext): Future[AnyPet] = noted(body, body)
  })))

  def close(): Unit = server.close()

  private def post(json: String) = raw("POST", s"${server.baseUrl}/pets", json, "Content-Type", "application/json")
  private def read[A: Codec](json: String): A = Serializer.deserialize[A](json).fold(sys.error(_), identity)
  private def json[A: Codec](value: A): String = Serializer.serialize(value)

  def theParentsTagChoosesTheBranch(): Unit = {
    same(post("""{"type":"dog"}""").body, """{"type":"dog"}""")
    same(seen, AnyPet.Dog(Dog()))
    same(read[Restated]("""{"name":"a","type":"dog"}"""), Restated.Dog(Dog(name = Some("a"))))
    same(read[PetOrDog]("""{"type":"dog"}"""), PetOrDog.Dog(Dog()))
    same(read[PetOrDog]("""{"type":"cat"}"""), PetOrDog.Pet(Cat()))
  }

  def aServerRefusesWhatTheTaggedTypeRefuses(): Unit =
    for (body <- List("""{"type":"dog","tricks":6}""", """{"type":"fish"}""", """{"type":"cat","lives":"many"}""", "{}"))
      same((body, post(body).statusCode), (body, 400))

  def theTagIsWrittenFirst(): Unit = {
    await(DefaultApi(server.baseUrl, recording).addPet(AnyPet.Dog(Dog(name = Some("a")))))
    same(sentBody, """{"type":"dog","name":"a"}""")
    same(json(Dog(name = Some("a"))), sentBody)
    same(json[Pet](Dog(name = Some("a"))), sentBody)
    same(json[Job](read[Job]("""{"id":"a","$type":"rush"}""")), """{"$type":"rush","id":"a"}""")
  }

  def thatHoldsOnceTheCodecIsUnrolled(): Unit =
    same(List.fill(5000)(json[AnyItem](AnyItem.Book(Book(title = Some("a"))))).distinct, List("""{"kind":"Book","title":"a"}"""))

  def aTagThatIsNotRequiredIsWrittenToo(): Unit = {
    same(json(Book()), """{"kind":"Book"}""")
    same(json[Plant](Plant.Tree(Tree(height = Some(1)))), """{"form":"tree","height":1}""")
    same(json[Versioned](Versioned.Two(Versioned.TwoValue())), """{"v":2}""")
  }

  def noTagIsMadeUpWhereThereIsAChoice(): Unit = {
    same(json[Plant](Plant.Herb(Herb())), "{}")
    same(json[Item](Item.Base()), "{}")
    same(json(Tree()), "{}")
  }

  def aTagThatNamesAnotherTypeIsCorrected(): Unit = {
    same(json[AnyPet](AnyPet.Dog(Dog(`type` = "cat"))), """{"type":"dog"}""")
    same(json[Pet](Dog(`type` = "cat")), """{"type":"dog"}""")
  }

  def aBranchThatIsNoObjectGetsItsTag(): Unit = {
    same(json[Way](Way.Wire(Wire.Aba(Wire.AbaValue("1")))), """{"by":"wire","aba":"1"}""")
    same(json[Way](Way.Notes(Map("a" -> "b"))), """{"by":"notes","a":"b"}""")
  }

  def aSchemasNameChoosesItInAnySpelling(): Unit = {
    val card = GiftCard(kind = Some("gift_card"))
    same(read[AnyItem]("""{"kind":"gift_card"}"""), AnyItem.GiftCard(card))
    same(read[Item]("""{"kind":"gift_card"}"""), card)
    same(json[AnyItem](AnyItem.GiftCard(card)), """{"kind":"gift_card"}""")
    assert(Serializer.deserialize[Pet]("""{"type":"DOG"}""").isLeft, "a mapped tag has one spelling")
  }

  def aBaseIsWhatHasNoTag(): Unit = {
    same(read[Job]("""{"id":"a"}"""), Job.Plain(Job.PlainValue(Some("a"))))
    holds(Serializer.deserialize[Job]("""{"$type":"rush","fee":"x"}""").toString, "$.fee: expected an integer")
  }

  def aRequiredPropertyWithADefaultCanBeLeftOut(): Unit = {
    val expected = """{"mode":"fast","since":"2020-01-02","sizes":[1,2],"name":"a"}"""
    same(json(Setting(name = "a")), expected)
    same(javadsl.Serializer.serialize(javadsl.model.Setting.builder().name("a").build()), expected)
    same(javadsl.Serializer.serialize(javadsl.model.Dog.builder().build()), """{"type":"dog"}""")
    same(json[Fee](Fee.Cash(Cash())), """{"by":"cash"}""")
    holds(Serializer.deserialize[Setting]("""{"name":"a"}""").toString, "$.mode: the required property is missing")
  }
}
