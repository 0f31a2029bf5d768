package com.acme.demo

import java.net.{InetAddress, InetSocketAddress}
import java.nio.charset.StandardCharsets.UTF_8

import scala.concurrent.Future
import scala.jdk.CollectionConverters._
import scala.util.Try

import com.sun.net.httpserver.HttpServer
import dev.scalaapi.runtime.ItemStream
import dev.scalaapi.runtime.client.InvalidResponseException

/** A server that is none of ours, and answers with the text that a check has set. */
final class Canned(contentType: String) extends AutoCloseable {
  @volatile var text = ""
  private val server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress, 0), 0)
  server.createContext("/", exchange => {
    exchange.getResponseHeaders.add("Content-Type", contentType)
    exchange.sendResponseHeaders(200, 0)
    exchange.getResponseBody.write(text.getBytes(UTF_8))
    exchange.close()
  })
  server.start()

  val url: String = s"http://127.0.0.1:${server.getAddress.getPort}"

  def close(): Unit = server.stop(0)
}

object Canned {
  def all[A](call: Future[ItemStream[A]]): List[A] = Loopback.await(call).asScala.toList

  def items[A](each: A*): Future[ItemStream[A]] = Future.successful(ItemStream.of(each.asJava))

  def refused(action: => Any): InvalidResponseException = Try(action).toEither match {
    case Left(failure: InvalidResponseException) => failure
    case other                                   => throw new AssertionError(s"expected a refusal, but got $other")
  }
}
