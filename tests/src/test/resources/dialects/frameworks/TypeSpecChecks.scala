package com.acme.demo

import java.time.{Duration, LocalDate}

import scala.concurrent.Future

import com.acme.demo.Exchanges._
import com.acme.demo.Loopback._
import com.acme.demo.typespec.api._
import com.acme.demo.typespec.model._
import com.acme.demo.typespec.server._
import dev.scalaapi.runtime.Binary
import dev.scalaapi.runtime.server.{ApiServer, RequestContext}

object Ferries extends TicketsService {
  def book(body: Ticket, stops: Option[List[String]], context: RequestContext): Future[Ticket] =
    noted(stops, body.copy(id = Some(1L)))

  def stamp(deck: Deck, passport: Binary, permits: List[Binary], context: RequestContext): Future[Binary] =
    echo(passport :: permits: _*)
}

class TypeSpecChecks extends AutoCloseable {
  private val server = start(ApiServer.builder().serve(TicketsService.routes(Ferries)))
  private val mock = start(ApiMain.mock())
  private val api = TicketsApi(server.baseUrl, recording)
  private val tickets = new Mirror("POST", server.baseUrl + "/tickets")
  private def ticketWith(more: String) = s"""{"id":1,"deck":"upper","payment":{"kind":"coins","value":2.50},$more}"""
  private def read(json: String): Ticket = typespec.Serializer.deserialize[Ticket](json).fold(sys.error, identity)
  private val onFoot = read(ticketWith(""""vehicle":null"""))

  def close(): Unit = List(server, mock).foreach(_.close())

  def whatIsOnlyReadIsNotSent(): Unit = {
    same((await(api.book(onFoot, Some(List("a", "b")))), seen), (onFoot, Some(List("a", "b"))))
    same(sent.uri.getQuery, "stops=a,b")
    sameJson(sentBody, """{"deck":"upper","vehicle":null,"payment":{"kind":"coins","value":2.50}}""")
  }

  def subtypesEnvelopesAndRecordsAreKept(): Unit = {
    val json = ticketWith(""""vehicle":{"kind":"car","plate":"p","seats":4},"weather":"calm","takes":"PT1H30M","extras":{"dogs":2}""")
    tickets.keeps(json)
    tickets.keeps(ticketWith(""""vehicle":null,"weather":"foggy""""))
    same((read(json).vehicle.collect { case car: Car => car.seats }, read(json).extras), (Some(4), Some(Map("dogs" -> 2))))
  }

  def aDurationHasItsType(): Unit =
    same(read(ticketWith(""""vehicle":null,"takes":"PT1H30M"""")).takes.map(_.toDuration), Some(Duration.ofMinutes(90)))

  def whatTheModelsRuleOutIsRefused(): Unit = {
    tickets.refuses(ticketWith(""""vehicle":{"kind":"car","plate":"p"}"""), "seats")
    tickets.refuses(ticketWith(""""vehicle":null,"extras":{"dogs":"two"}"""), "$.extras")
    tickets.refuses("""{"deck":"upper","vehicle":null,"payment":{"kind":"voucher","value":2}}""", "$.payment.value")
  }

  def aSealedObjectRefusesOtherProperties(): Unit = {
    tickets.refuses(ticketWith(""""vehicle":null,"cabin":1"""), "cabin")
    tickets.refuses(ticketWith(""""vehicle":{"kind":"car","plate":"p","seats":4,"roof":true}"""), "roof")
  }

  def aStringWithKnownValuesIsOneEnum(): Unit = {
    def weather(text: String) = read(ticketWith(s""""vehicle":null,"weather":"$text"""")).weather.get
    same((weather("calm"), weather("foggy").value), (Weather.Calm, "foggy"))
  }

  def partsWithEmptySchemasAreFiles(): Unit = {
    isFile(await(api.stamp(Deck.Upper, file, List(file, file))))
    same(seen, 3)
  }

  def eachErrorHasItsModel(): Unit = {
    val full = TicketsApi(answering(409, Json, """{"next":"2026-05-02"}""")).book(onFoot)
    same(errorOf(full, classOf[SoldOut]).next, LocalDate.of(2026, 5, 2))
    same(errorOf(TicketsApi(answering(503, Json, """{"code":"storm"}""")).book(onFoot), classOf[Fault]).code, "storm")
  }

  def theMockAnswers(): Unit = {
    val mocked = TicketsApi(mock.baseUrl)
    same(typespec.Codec.validate(await(mocked.book(onFoot))), Nil)
    assert(await(mocked.stamp(Deck.Lower, file, List(file))).bytes.nonEmpty)
  }
}
