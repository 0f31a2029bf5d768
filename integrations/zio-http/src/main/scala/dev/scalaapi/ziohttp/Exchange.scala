package dev.scalaapi.ziohttp

import dev.scalaapi.runtime.server.engine.{EngineReply, Route}
import java.util.concurrent.CompletableFuture
import scala.jdk.CollectionConverters._
import zio.http.{Body, Header, Headers, Method, Response, Status}
import zio.{Exit, Scope, UIO, URIO, ZIO}

/** Takes one request to its response. ZIO HTTP closes the request's scope when that is sent, dropped or interrupted. */
private object Exchange {

  /** A socket takes about this much whether or not the caller reads, so such a reply counts as sent at once. */
  private val LargestSentAtOnce = 64 * 1024

  /** Of any other name, ZIO HTTP sends only the last line. */
  private val Repeatable = Set("set-cookie", "www-authenticate", "proxy-authenticate", "via")

  def serve(route: Route, method: Method, upload: Upload): URIO[Scope, Response] =
    for {
      answer <- ZIO.acquireRelease(ZIO.succeed(route.answer()))(answer => ZIO.succeed { end(answer); upload.cancel() })
      reply <- awaiting(answer).onInterrupt(ZIO.succeed(end(answer)))
      response <- responseOf(reply, method, upload)
    } yield response

  private def awaiting(answer: CompletableFuture[EngineReply]): UIO[EngineReply] =
    ZIO.async[Any, Nothing, EngineReply](resume => answer.thenAccept(reply => resume(Exit.succeed(reply))): Unit)

  private def end(answer: CompletableFuture[EngineReply]): Unit = if (!answer.cancel(true)) answer.join().close()

  private def responseOf(reply: EngineReply, method: Method, upload: Upload): UIO[Response] = {
    val whole = reply.wholeBody.orElse(null)
    val length = reply.length.orElse(-1L)
    def response(body: Body, closes: Boolean) = Response(Status.fromInt(reply.status), headersOf(reply, closes), body)
    if (whole != null && whole.remaining <= LargestSentAtOnce)
      upload.swallow.map(hasEnded => response(Body.fromArray(Download.bytesOf(whole)), closes = !hasEnded))
    else if (length == 0) Exit.succeed(response(Body.empty, closes = false))
    else if (length > 0) Exit.succeed(response(Body.fromStream(Download.of(reply.body), length), closes = false))
    // ZIO HTTP ends even the answer to a HEAD with a last chunk, which would be taken for the start of the next.
    else Exit.succeed(response(Body.fromStreamChunked(Download.of(reply.body)), closes = method == Method.HEAD))
  }

  private def headersOf(reply: EngineReply, closes: Boolean): Headers = {
    val all = List.newBuilder[Header]
    def add(name: String, value: String): Unit = all.addOne(Header.Custom(name, value)): Unit
    reply.headers.toMap.forEach { (name, lines) =>
      if (Repeatable(name)) lines.forEach(add(name, _)) else add(name, lines.asScala.mkString(", "))
    }
    reply.contentType.ifPresent(add("Content-Type", _))
    reply.length.ifPresent(length => add("Content-Length", length.toString))
    if (closes) add("Connection", "close")
    Headers.fromIterable(all.result())
  }
}
