package com.acme.demo

import java.net.{InetAddress, InetSocketAddress}
import java.nio.charset.StandardCharsets.UTF_8
import java.util.concurrent.CopyOnWriteArrayList

import scala.jdk.CollectionConverters._

import com.sun.net.httpserver.{HttpExchange, HttpServer}

/** A response. In its body, apostrophes are quotes, and `#ab` is the list of the books a and b. */
final case class Answer(body: String, headers: Map[String, String] = Map.empty, status: Int = 200)

/** A loopback server that answers by the request's target, and its body if it has one. Anything else gets 418. */
final class Pages(answer: PartialFunction[String, Answer]) extends AutoCloseable {
  private val received = new CopyOnWriteArrayList[(String, Option[String])]
  private val server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress, 0), 0)
  locally {
    val _ = server.createContext("/", serve(_))
    server.start()
  }

  val url: String = s"http://127.0.0.1:${server.getAddress.getPort}"

  def requests: List[String] = received.asScala.toList.map(_._1)
  def authorizations: List[Option[String]] = received.asScala.toList.map(_._2)
  def close(): Unit = server.stop(0)

  private def serve(exchange: HttpExchange): Unit = {
    val sent = new String(exchange.getRequestBody.readAllBytes(), UTF_8).replace('"', '\'')
    val request = s"${exchange.getRequestURI} $sent".trim
    val _ = received.add((request, Option(exchange.getRequestHeaders.getFirst("Authorization"))))
    val reply = answer.lift(request).getOrElse(Answer(request, status = 418))
    val body = "#([a-z]*)".r
      .replaceAllIn(reply.body, books => books.group(1).map(id => s"{'id':'$id'}").mkString("[", ",", "]"))
      .replace('\'', '"')
      .replace("SELF", url)
      .getBytes(UTF_8)
    val format = if (reply.body.startsWith("<")) "xml" else "json"
    (reply.headers + ("Content-Type" -> s"application/$format")).foreach { case (name, value) =>
      exchange.getResponseHeaders.add(name, value.replace("SELF", url))
    }
    exchange.sendResponseHeaders(reply.status, if (body.isEmpty) -1L else body.length.toLong)
    exchange.getResponseBody.write(body)
    exchange.close()
  }
}
