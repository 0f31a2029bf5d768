package com.acme.demo

import scala.concurrent.Future

import com.acme.demo.Loopback._
import com.acme.demo.api.DefaultApi
import com.acme.demo.model._
import com.acme.demo.server.DefaultService
import dev.scalaapi.runtime.server.{ApiServer, RequestContext}

class FamilyChecks extends AutoCloseable {
  private val server = start(ApiServer.builder().serve(DefaultService.routes(new DefaultService {
    override def asForm(body: Ride, context: RequestContext): Future[Unit] = noted(body, ())
    override def asXml(body: Ride, context: RequestContext): Future[Unit] = noted(body, ())
  })))
  private val api = DefaultApi(server.baseUrl, recording)
  private val volt = Volt(kind = Some("car"))

  def close(): Unit = server.close()

  private def read[A: Codec](json: String): Either[String, A] = Serializer.deserialize[A](json.replace('\'', '"'))
  private def repaired[A: Codec](json: String): Either[String, A] =
    Serializer.deserializeLeniently[A](json.replace('\'', '"')).map(_.value)

  def theTagReachesIntoAnInnerUnion(): Unit = {
    same(read[Nested]("{'type':'dog'}"), Right(Nested.Furry(Dog())))
    holds(read[Nested]("{'type':'cat','lives':'x'}").toString, "$.lives: expected an integer")
  }

  def aSubtypeDoesNotTakeItsSibling(): Unit =
    assert(read[CatOrId]("{'type':'dog'}").exists(_.isInstanceOf[CatOrId.Unrecognized]))

  def eachLevelHasItsTag(): Unit = {
    same(Serializer.serialize(Volt()), """{"kind":"car","fuel":"volt"}""")
    same(read[Vehicle]("{'fuel':'volt','kind':'car'}"), Right(volt))
    same(read[Ride]("{'fuel':'volt','kind':'car'}"), Right(Ride.Volt(volt)))
    same(repaired[Ride]("{'fuel':'volt','kind':'car','kwh':'1'}"), Right(Ride.Volt(volt.copy(kwh = Some(1)))))
    same(read[Vehicle]("{'fuel':'coal','kind':'car'}"), Right(Car.Base(Some("car"), "coal")))
    assert(read[Ride]("{'fuel':'coal','kind':'car'}").exists(_.isInstanceOf[Ride.Unrecognized]))
  }

  def formsAndXmlGetTheTagsOfJson(): Unit =
    for (send <- List[Ride => Future[Unit]](api.asForm(_), api.asXml(_)); kind <- List(None, Some(""), Some("boat"))) {
      await(send(Volt(kind = kind)))
      same((sentBody, seen), (sentBody, Ride.Volt(volt)))
    }

  def aNumericTagAndANullDefaultCanBeLeftOut(): Unit = {
    same(Serializer.serialize(Ping()), """{"op":1,"echo":null}""")
    same(javadsl.model.Ping.builder().build(), Ping().asJava)
  }

  def whatBranchesShareIsNoEvidenceForOne(): Unit = {
    assert(repaired[Source]("{'id':'1','wallet':'x'}").exists(_.isInstanceOf[Source.Unrecognized]))
    assert(repaired[Source]("{'last4':null}").exists(_.isInstanceOf[Source.Unrecognized]))
    assert(repaired[Nested]("{'name':'a'}").exists(_.isInstanceOf[Nested.Unrecognized]))
    same(repaired[Source]("{'id':'1','last4':'2'}"), Right(Source.Card(Card("1", "2", ""))))
    same(repaired[Furry]("{'tricks':1}"), Right(Furry.Dog(Dog(tricks = Some(1)))))
  }

  def anErrorIsNoNewSubtype(): Unit = {
    holds(repaired[Pet]("{'type':'about:blank','title':'Not Found','status':404}").toString, "the report of an error")
    same(repaired[Pet]("{'type':'fish'}"), Right(Pet.Base(`type` = "fish")))
  }

  def entriesBesidePropertiesAreNotEmptied(): Unit = {
    holds(repaired[Agenda]("{'owner':'a','monday':{'what':'b'}}").toString, "$.*.due is missing")
    same(repaired[Agenda]("{'owner':'a','version':2}"), Right(Agenda(Some("a"))))
  }

  def passwordsAreHiddenWhereverTheFormatStands(): Unit = {
    val login: Login = Vault(key = Some("a"), pin = Some("b"), additionalProperties = Map("puk" -> "c"))
    same((login.key, login.toString), (Some("a"), "Vault(Vault,Some(***),Some(***),***)"))
    same(login.asJava.toString, "Vault{type=Vault, key=***, pin=***, puk=***}")
  }
}
