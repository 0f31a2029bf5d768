package com.acme.demo

import scala.concurrent.Future

import com.acme.demo.Loopback._
import com.acme.demo.api.{CallbackSender, WebhookSender}
import com.acme.demo.model._
import com.acme.demo.server.{CallbackHandler, WebhookHandler}
import dev.scalaapi.runtime.client.{ApiException, ClientConfig}
import dev.scalaapi.runtime.server.{ApiServer, HmacSignature, RequestContext, ResponseValidation}

object Parcels extends WebhookHandler {
  override def onShipped(body: OnShippedRequest, context: RequestContext): Future[Unit] =
    if (body.parcel.isEmpty) Future.failed(WebhookHandler.Errors.onShippedGone())
    else noted((context.operationId, body.parcel), ())

  override def lost(body: LostRequest, context: RequestContext): Future[String] = noted(body.refund, "sorry")

  override def rated(event: RatedXEvent, stars: Int, context: RequestContext): Future[Unit] = noted(stars, ())
}

object Orders extends CallbackHandler {
  override def onPacked(body: OnPackedRequest, context: RequestContext): Future[Unit] = noted(body, ())
  override def placeOrderWeighed(body: PlaceOrderWeighedRequest, context: RequestContext): Future[Unit] = noted(body, ())
  override def paid(id: String, payer: String, context: RequestContext): Future[Unit] = noted((id, payer), ())
}

class WebhookChecks extends AutoCloseable {
  private val secret = "It's a secret"
  private val signature = HmacSignature.sha256("X-Signature", "sha256=", secret)
  private val routes = WebhookHandler.routes(Parcels)
  private val receiver = start(
    ApiServer
      .builder()
      .maxBodyBytes(100000)
      .validateResponses(ResponseValidation.FAIL)
      .serve(routes)
      .serve(routes.at("/signed").guardedBy(signature).ignoringUnhandled())
      .serve(CallbackHandler.routes(Orders))
      .serve(JavaParcels.routes())
  )
  private val url = receiver.baseUrl
  private val sender = WebhookSender(s"$url/webhooks", recording)
  private val signing = ClientConfig.defaults.withRequestHook { request =>
    request.withHeader("X-Signature", signature.sign(request.body.get.bytes))
  }
  private val shipped = OnShippedRequest(parcel = Some("p1"), pin = Some("1234"))

  def close(): Unit = receiver.close()

  private def post(path: String, json: String, headers: String*) =
    raw("POST", url + path, json, ("Content-Type" +: "application/json" +: headers): _*)

  def webhooksAtOneUrlAreToldApartByTheirContent(): Unit = {
    await(sender.onShipped(shipped))
    same((sent.uri.toString, seen), (s"$url/webhooks", ("onShipped", Some("p1"))))
    same((await(sender.lost(LostRequest(refund = Some(5)))), seen), ("sorry", Some(5)))
    await(sender.rated(RatedXEvent.Rated, 4))
    same(seen, 4)
  }

  def aWebhookCarriesWhatAResponseWould(): Unit = {
    await(sender.onShipped(shipped))
    same(sentBody, """{"event":"shipped","parcel":"p1"}""")
  }

  def eachHasAPathOfItsOwnToo(): Unit = {
    same(post("/webhooks/lost", """{"event":"lost"}""").statusCode, 200)
    same(post("/webhooks/lost", """{"event":"shipped"}""").statusCode, 400)
  }

  def aBadRequestGetsTheFaultsOfTheNearestWebhook(): Unit = {
    val refusal = post("/webhooks/lost", """{"event":"lost","refund":-1}""")
    same(refusal.statusCode, 400)
    same(post("/webhooks", """{"event":"lost","refund":-1}""").body, refusal.body)
    same(post("/webhooks", "[" + "1," * 50000 + "1]").statusCode, 413)
  }

  def aHandlerMayFailAsDeclared(): Unit =
    same(failure(sender.onShipped(OnShippedRequest())).asInstanceOf[ApiException].status, 410)

  def anUnhandledWebhookIsRefusedUnlessItIsIgnored(): Unit = {
    same(post("/webhooks", "[]").statusCode, 501)
    same(post("/signed", "[]", "X-Signature", signature.sign("[]".getBytes)).statusCode, 200)
  }

  def aCheckSeesTheBytesAsTheyCame(): Unit = {
    val spaced = """{ "event" : "lost", "refund": 7 }"""
    val signed = signature.sign(spaced.getBytes)
    for (path <- List("/signed", "/signed/lost")) {
      seen = "nothing"
      same(post(path, spaced).statusCode, 401)
      same(post(path, spaced.replace('7', '8'), "X-Signature", signed).statusCode, 401)
      same((post(path, "{", "X-Signature", signed).statusCode, seen), (401, "nothing"))
      same((post(path, spaced, "X-Signature", signed).statusCode, seen), (200, Some(7)))
    }
    await(WebhookSender(s"$url/signed", signing).onShipped(shipped))
  }

  /** The second test case of RFC 4231. */
  def theSignatureIsHmacSha256(): Unit = same(
    HmacSignature.sha256("X", "", "Jefe").sign("what do ya want for nothing?".getBytes),
    "5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843"
  )

  def aSenderKeepsTheUrlAsItIs(): Unit = {
    await(WebhookSender(s"$url/webhooks/?token=a", recording).onShipped(shipped))
    same(sent.uri.toString, s"$url/webhooks/?token=a")
    holds(scala.util.Try(WebhookSender()).failed.get.getMessage, "the URL of its receiver")
  }

  def theCallbackThatKeepsMostOfTheBodyGetsIt(): Unit = {
    val callbacks = CallbackSender(s"$url/callbacks")
    await(callbacks.onPacked(OnPackedRequest(Some("b"))))
    same(seen, OnPackedRequest(Some("b")))
    await(callbacks.placeOrderWeighed(PlaceOrderWeighedRequest(Some(3))))
    same(seen, PlaceOrderWeighedRequest(Some(3)))
  }

  def theRestOfACallbacksUrlIsFilledIn(): Unit = {
    await(CallbackSender(s"$url/callbacks", recording).paid("o/1", "a&b"))
    same((sent.uri.toString, seen), (s"$url/callbacks/orders/o%2F1?by=a%26b", ("o/1", "a&b")))
  }

  def javaReceivesAndSends(): Unit = {
    same(JavaParcels.send(s"$url/java"), "refunded 3")
    same(post("/java", """{"event":"lost"}""").statusCode, 401)
  }
}
