package com.acme.demo

import java.net.URI
import java.net.http.{HttpClient, HttpRequest, HttpResponse}
import java.nio.charset.StandardCharsets.UTF_8

import scala.concurrent.duration._
import scala.concurrent.{Await, Future}

import dev.scalaapi.runtime.Binary
import dev.scalaapi.runtime.client.{ClientConfig, ClientRequest}
import dev.scalaapi.runtime.server.{ApiServer, RequestLog}

/** What the checks of this folder share. */
object Loopback {
  private val http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build()

  /** The last request of a client with the `recording` configuration. */
  @volatile var sent: ClientRequest = null

  /** What the last handler was given. */
  @volatile var seen: Any = null

  val recording: ClientConfig = ClientConfig.defaults.withRequestHook { request => sent = request; request }

  def start(builder: ApiServer.Builder): ApiServer =
    builder.host("127.0.0.1").port(0).requestLog(RequestLog.none()).start()

  def noted[A](arguments: Any, result: A): Future[A] = { seen = arguments; Future.successful(result) }

  def await[A](future: Future[A]): A = Await.result(future, 60.seconds)

  def failure(future: Future[Any]): Throwable = await(future.failed)

  def same(actual: Any, expected: Any): Unit = assert(actual == expected, s"expected $expected, but got $actual")

  def holds(text: String, parts: String*): Unit = parts.foreach(part => assert(text.contains(part), s"no $part in $text"))

  def text(content: Binary): String = new String(content.open().readAllBytes(), UTF_8)

  def sentBody: String = text(sent.body.get)

  def sentHeader(name: String): String = sent.headers.first(name).orElse("")

  /** A request that no generated client wrote. The headers are names and values in turn. */
  def raw(method: String, url: String, body: String, headers: String*): HttpResponse[String] = {
    val request = HttpRequest.newBuilder(URI.create(url)).method(method, HttpRequest.BodyPublishers.ofString(body))
    headers.grouped(2).foreach(pair => request.header(pair(0), pair(1)))
    http.send(request.build(), HttpResponse.BodyHandlers.ofString())
  }

  def header(response: HttpResponse[String], name: String): String = response.headers.firstValue(name).orElse("")
}
