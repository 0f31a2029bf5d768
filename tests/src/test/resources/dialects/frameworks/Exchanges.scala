package com.acme.demo

import java.util.concurrent.CompletableFuture

import scala.concurrent.Future
import scala.jdk.CollectionConverters._

import com.acme.demo.Loopback._
import dev.scalaapi.runtime.client.{ApiException, ClientConfig, ClientResponse}
import dev.scalaapi.runtime.{Binary, Headers, ItemStream, JsonValue}

/** The two ends of a call, as a framework's own server or client would have them. */
object Exchanges {
  val Json = "application/json"

  /** No charset reads these, so they change if anything takes them for text. */
  private val notText = Array[Byte](-1, 0, -61, 40, 13, 10)

  def file: Binary = Binary.of(notText)

  def isFile(content: Binary): Unit = same(content.bytes.toList, notText.toList)

  /** For a handler, whose upload is gone once it has answered. */
  def echo(uploads: Binary*): Future[Binary] = {
    uploads.foreach(isFile)
    noted(uploads.size, file)
  }

  def answering(status: Int, contentType: String, body: Binary): ClientConfig =
    recording
      .withBaseUrl("http://127.0.0.1:1")
      .withTransport((_, _) => CompletableFuture.completedFuture(ClientResponse.of(status, Headers.of("Content-Type", contentType), body)))

  def answering(status: Int, contentType: String, body: String): ClientConfig =
    answering(status, contentType, Binary.utf8(body))

  def errorOf[A](call: Future[Any], model: Class[A]): A = failure(call).asInstanceOf[ApiException].error(model).get

  def itemsOf[A](call: Future[ItemStream[A]]): List[A] = (await(call): java.util.Iterator[A]).asScala.toList

  def sameJson(actual: String, expected: String): Unit = same(JsonValue.parse(actual), JsonValue.parse(expected))

  /** An operation whose handler answers with its JSON body. */
  final class Mirror(method: String, url: String) {
    def gives(json: String): String = {
      val response = raw(method, url, json, "Content-Type", Json)
      assert(response.statusCode / 100 == 2, response.body)
      response.body
    }

    def keeps(json: String): Unit = sameJson(gives(json), json)

    def refuses(json: String, place: String): Unit = {
      val response = raw(method, url, json, "Content-Type", Json)
      assert(response.statusCode == 400, s"$json gave ${response.statusCode}")
      holds(response.body, place)
    }
  }
}
