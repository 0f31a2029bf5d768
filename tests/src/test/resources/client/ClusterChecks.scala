package com.acme.demo

import com.acme.demo.Loopback._
import com.acme.demo.api.{CoreApi, SetupApi, ShopApi}
import com.acme.demo.model._
import dev.scalaapi.runtime.client._
import dev.scalaapi.runtime.{Binary, Headers}
import java.time.Duration
import java.util.concurrent.CompletableFuture
import org.json4s.JObject
import scala.concurrent.Future
import scala.util.Try

class ClusterChecks extends AutoCloseable {
  private val Merge = "application/merge-patch+json"
  private val Strategic = "application/strategic-merge-patch+json"
  private val Steps = "application/json-patch+json"
  private val Apply = "application/apply-patch+yaml"
  private val NotFound =
    """{"kind":"Status","apiVersion":"v1","metadata":{},"status":"Failure","message":"no a","reason":"NotFound","code":404}"""

  private var timeout = Duration.ZERO
  private def answering(status: Int, body: String): ClientConfig =
    recording.withBaseUrl("http://127.0.0.1:1").withTransport { (_, limits) =>
      timeout = limits.timeout
      CompletableFuture.completedFuture(ClientResponse.of(status, Headers.empty, Binary.utf8(body)))
    }
  private val api = CoreApi(answering(204, ""))

  def close(): Unit = ()

  private def labelOf(call: Future[Any]): String = { await(call); sentHeader("Content-Type") }

  private def refused(call: => Future[Any], parts: String*): Unit = {
    sent = null
    val fault = Try(await(call)).failed.get
    same((fault.getClass, sent), (classOf[IllegalArgumentException], null))
    holds(fault.getMessage, parts: _*)
  }

  private def failureOf(body: String): ApiException =
    failure(CoreApi(answering(404, body)).readMap("a")).asInstanceOf[ApiException]

  private def seenByPattern(body: String): Any = failureOf(body) match { case ApiError(_, seen) => seen }

  def aCopyChangesOnlyItself(): Unit = {
    await(api.withConfig(_.withTimeout(Duration.ofSeconds(3)).withHeader("X-A", "1")).replaceMap("a", ConfigMap()))
    same((timeout.getSeconds, sentHeader("X-A")), (3L, "1"))
    await(api.replaceMap("a", ConfigMap()))
    same((timeout.getSeconds, sentHeader("X-A")), (60L, ""))
    api.asJava.withConfig(_.withHeader("X-A", "2")).replaceMap("a", ConfigMap().asJava)
    same(sentHeader("X-A"), "2")
  }

  def anOperationKeepsTheName(): Unit = {
    await(SetupApi(answering(204, "")).withConfig_2(_.withHeader("X-A", "3")).withConfig())
    same(sentHeader("X-A"), "3")
  }

  def everyPatchTypeIsSent(): Unit = {
    same(labelOf(api.patchMap("a", JObject())), Merge)
    for (each <- List(Merge, Strategic)) same(labelOf(api.withConfig(_.withRequestType(each)).patchMap("a", JObject())), each)
    for (each <- List(Steps, Apply, "application/apply-patch+cbor"))
      same(labelOf(api.withConfig(_.withRequestType(each)).patchMapWithRaw("a", Binary.utf8("[]"))), each)
  }

  def aTypeOfOtherOperationsFallsBack(): Unit = {
    val strategic = answering(204, "").withRequestType(Strategic)
    same(labelOf(CoreApi(strategic).replaceMap("a", ConfigMap())), "application/json")
    same(labelOf(SetupApi(strategic).withConfig()), "")
    same(labelOf(CoreApi(strategic).patchMapWithRaw("a", Binary.utf8("").withContentType(Apply))), Apply)
    same(labelOf(api.withConfig(_.withRequestType("application/json")).patchMap("a", JObject())), Merge)
    same(labelOf(api.withConfig(_.withRequestType(Apply, Strategic)).patchMap("a", JObject())), Strategic)
    same(labelOf(api.withConfig(_.withRequestType("application/x+json")).replaceMap("a", ConfigMap())), "application/x+json")
  }

  def aMistakenTypeIsRefused(): Unit = {
    def patch(wanted: String) = api.withConfig(_.withRequestType(wanted)).patchMap("a", JObject())
    refused(patch("application/strategic-merge-path+json"), s"did you mean $Strategic?")
    refused(patch("aplication/json"), "did you mean application/json?")
    refused(patch("application/strategic-merge-patch"), "does not declare", Strategic)
    refused(patch("application/strategic+json"), "patchMap: withRequestType", Strategic)
    refused(patch(Apply), "but of patchMapWithRaw")
    refused(api.withConfig(_.withRequestType(Strategic)).patchMapWithRaw("a", Binary.utf8("")), "but of patchMap;")
    refused(api.withConfig(_.withResponseType("application/yml")).readMap("a"), "withResponseType", "did you mean application/yaml?")
  }

  def aPatchTypeOfAnotherOperationIsRefused(): Unit =
    refused(api.withConfig(_.withRequestType(Strategic)).patchWidget("a", JObject()), "patchWidget writes")

  def anOlderEditionTakesTheTypesOfAnotherSpec(): Unit = {
    val older = second.api.CoreApi(answering(204, ""))
    for (each <- List("application/xml", "application/x-www-form-urlencoded", "application/vnd.acme.v2+json", "text/csv")) {
      val shared = older.withConfig(_.withRequestType(each).withResponseType(each).withHeader("Content-Type", each))
      same(labelOf(shared.patchMap("a", JObject())), Merge)
      same(labelOf(shared.replaceMap("a", second.model.ConfigMap())), if (each.endsWith("+json")) each else "application/json")
    }
    same(labelOf(older.withConfig(_.withRequestType(Strategic)).patchWidget("a", JObject())), Merge)
    refused(api.withConfig(_.withRequestType("application/xml")).readMap("a"), "does not declare")
  }

  def anOlderEditionRefusesAMisspeltType(): Unit = {
    val older = second.api.CoreApi(answering(204, ""))
    for (
      each <- List("strategic-merge-path+json", "strategic-merge-patch", "strategic-merge+json", "strategic+json") ++
        List("strategic-merge-patch+jsno", "strategic-merge-patch+yaml", "x-strategic-patch", "jsonn", "nonsense")
    ) refused(older.withConfig(_.withRequestType("application/" + each)).patchMap("a", JObject()), "does not declare")
    refused(older.withConfig(_.withRequestType(Apply)).patchMap("a", JObject()), "but of patchMapWithRaw")
    refused(older.withConfig(_.withHeader("Content-Type", Strategic)).patchMap("a", JObject()), "use withRequestType")
  }

  def aContentTypeHeaderIsNotDroppedSilently(): Unit = {
    def labelled(header: String) = api.withConfig(_.withHeader("content-type", header))
    refused(labelled(Strategic).patchMap("a", JObject()), "use withRequestType")
    refused(labelled("application/strategic+json").patchMap("a", JObject()), "use withRequestType")
    same(labelOf(labelled("application/json").patchMap("a", JObject())), Merge)
    same(labelOf(labelled("application/json; charset=utf-8").replaceMap("a", ConfigMap())), "application/json")
  }

  def anUndeclaredFailureIsDecodedOnDemand(): Unit = {
    val Refused = ApiError.of[Status]
    for (body <- List(NotFound, NotFound.replace("{\"kind", "{\"new\":1,\"kind"))) {
      val failure = failureOf(body)
      same(failure.error(classOf[Status]).get.reason, Some("NotFound"))
      same(failure.error(classOf[javadsl.model.Status]).get.getReason.get, "NotFound")
      same(failure match { case ApiError(404, s: Status) => s.code; case _ => None }, Some(404))
      same(failure match { case Refused(404, s) => s.code; case _ => None }, Some(404))
      for (other <- List(classOf[ConfigMap], classOf[Waiting], classOf[Taken], classOf[String], classOf[Object]))
        same(failure.error(other).isPresent, false)
    }
    same(seenByPattern("""{"owner":"ann"}"""), Taken("ann"))
  }

  def anotherBodyIsNoError(): Unit =
    for (
      body <- List("", "{}", "null", "[]", "<html>404</html>", NotFound.dropRight(1), """{"error":"x"}""") ++
        List("", ""","data":{"a":"b"}""").map(more => s"""{"kind":"ConfigMap","apiVersion":"v1","metadata":{}$more}""")
    ) {
      same(failureOf(body).error(classOf[Status]).isPresent, false)
      same(seenByPattern(body), body)
    }

  def thePatternDoesNotChooseAmongEquals(): Unit = {
    val body = """{"message":"later"}"""
    same(seenByPattern(body), body)
    same(failureOf(body).error(classOf[Waiting]).get, Waiting(Some("later")))
  }

  def anOlderEditionKeepsItsTextAndChecksTypesOfTheWholeSpec(): Unit = {
    val older = first.api.CoreApi(answering(404, NotFound).withRequestType(Strategic))
    val refusal = failure(older.readMap("a")).asInstanceOf[ApiException]
    for (_ <- 1 to 2) same(refusal match { case ApiError(_, text) => text }, NotFound)
    same(refusal.getSuppressed.toList.map(_.getMessage.contains("ApiError.of[Model]")), List(true))
    same(refusal.error(classOf[first.model.Status]).get.code, Some(404))
  }

  def aKeyGoesInTheDeclaredHeader(): Unit = {
    val shop = ShopApi(answering(204, "").withRetries(RetryPolicy.attempts(2).withIdempotencyKey()))
    def keys = List("Shop-Request-Id", "X-Idempotency-Key", "Idempotency-Key", "X-Request-Id").map(sentHeader(_).length)
    await(shop.order(OrderRequest()))
    same(keys, List(20, 0, 0, 0))
    await(shop.amend("a"))
    same(keys, List(0, 36, 0, 0))
    await(shop.cart())
    same(keys, List(0, 0, 36, 0))
  }

  def eachPageHasAKeyOfItsOwn(): Unit =
    for (policy <- List(RetryPolicy.attempts(1), RetryPolicy.attempts(2).withIdempotencyKey())) {
      var keys = Vector.empty[String]
      val shop = ShopApi(answering(200, "").withRetries(policy).withTransport { (request, _) =>
        keys :+= request.headers.first("X-Idempotency-Key").get
        val next = if (keys.size < 3) s""","next_cursor":"c${keys.size}"""" else ""
        CompletableFuture.completedFuture(ClientResponse.of(200, Headers.empty, Binary.utf8(s"""{"items":["${keys.size}"]$next}""")))
      })
      same(await(shop.searchOrdersAll(Some("mine")).toList), List("1", "2", "3"))
      same((keys.head, keys.distinct.size), ("mine", 3))
    }

  def aPasswordIsNotLoggedInAnyEdition(): Unit = {
    val log = new StringBuffer
    val shop = first.api.ShopApi(answering(204, "").withLogging(Logging.BODIES, line => { log.append(line); () }))
    await(shop.order(first.model.OrderRequest(Some("hush"))))
    await(shop.amend("hush"))
    holds(log.toString, """{"word":"***"}""", "(6 bytes)")
  }

  def aSelectionKeepsItsErrorModels(): Unit =
    same(failure(part.api.CoreApi(answering(404, NotFound)).readMap("a")) match {
      case ApiError(404, s: part.model.Status) => s.message
      case _                                   => None
    }, Some("no a"))
}
