package dev.scalaapi.pekko

import dev.scalaapi.runtime.server.engine.EngineReply
import java.nio.ByteBuffer
import java.util.Locale
import org.apache.pekko.NotUsed
import org.apache.pekko.http.scaladsl.model._
import org.apache.pekko.http.scaladsl.model.headers.RawHeader
import org.apache.pekko.http.scaladsl.server.RouteResult
import org.apache.pekko.stream.scaladsl.Source
import org.apache.pekko.stream.Materializer
import org.apache.pekko.util.ByteString
import scala.concurrent.duration._
import scala.concurrent.{ExecutionContext, Future, Promise}
import scala.jdk.OptionConverters._
import scala.util.control.NonFatal

/** Makes Pekko's response of a reply, and sees to it that the reply is closed. */
private final class Response(request: SentRequest, reply: EngineReply)(implicit materializer: Materializer) {
  import Response._

  private val caller = request.caller
  private val contentType = reply.contentType().toScala.fold[ContentType](ContentTypes.NoContentType)(contentTypeOf)
  private val length = reply.length().toScala

  def result(): Future[RouteResult] =
    try {
      caller.answered()
      val lines = List.newBuilder[HttpHeader]
      reply.headers().forEach((name, value) => lines += headerOf(name, value): Unit)
      val status = StatusCodes.getForKey(reply.status()).getOrElse(StatusCodes.custom(reply.status(), ""))
      entity(status)
        .map(body => RouteResult.Complete(HttpResponse(status, lines.result(), body)))(ExecutionContext.parasitic)
    } catch {
      case NonFatal(failure) =>
        close()
        Future.failed(failure)
    }

  private def entity(status: StatusCode): Future[ResponseEntity] =
    if (!status.allowsEntity) whole(ByteString.empty)
    else if (request.method == "HEAD") {
      close()
      Future.successful(if (length.contains(0L)) HttpEntity.empty(contentType) else streamed(Source.empty))
    } else
      reply.wholeBody().toScala.filter(_.remaining <= MostAtOnce) match {
        case Some(bytes)                 => whole(ByteString(bytes))
        case None if length.contains(0L) => whole(ByteString.empty)
        case None                        => Future.successful(streamed(pieces()))
      }

  /** Pekko closes the connection at the end of a response that comes before the end of its request. */
  private def whole(bytes: ByteString): Future[ResponseEntity] = {
    close()
    val discarded = request.body.discardRest()
    if (discarded.isCompleted) Future.successful(HttpEntity.Strict(contentType, bytes))
    else if (bytes.nonEmpty)
      Future.successful(
        streamed(Source.single(bytes).concat(Source.future(discarded).flatMapConcat(_ => Source.empty)))
      )
    else {
      // There is no end to put off, so the response itself waits a little.
      val waited = Promise[Unit]().completeWith(discarded)
      materializer.scheduleOnce(1.second, () => waited.trySuccess(()): Unit)
      waited.future.map(_ => HttpEntity.empty(contentType))(ExecutionContext.parasitic)
    }
  }

  private def streamed(bytes: Source[ByteString, Any]): ResponseEntity =
    length.fold[ResponseEntity](HttpEntity.Chunked.fromData(contentType, bytes))(
      HttpEntity.Default(contentType, _, bytes)
    )

  private def pieces(): Source[ByteString, Any] = {
    // Nothing tells of a response that a directive or a timeout has dropped.
    val unread = materializer.scheduleOnce(
      materializer.system.settings.config.getDuration(SubscriptionTimeout).toMillis.millis,
      () => close()
    )
    Source
      .fromGraph(new PublisherSource[ByteBuffer]({ subscriber =>
        if (unread.cancel()) reply.body().subscribe(subscriber)
        else
          subscriber.onError(new IllegalStateException(s"the response was read twice, or after $SubscriptionTimeout"))
        () => close()
      }))
      .map(ByteString(_))
      .recoverWithRetries(1, { case failure => breakingOff(failure) })
  }

  private def breakingOff(failure: Throwable): Source[ByteString, NotUsed] =
    // Pekko would log an error for each caller who left. Its idle timeout ends the connection without one.
    if (caller.hasLeft) Source.never[ByteString].completionTimeout(2.minutes)
    // It resets the connection, and drops what it has yet to write.
    else Source.single(failure).initialDelay(500.millis).map[ByteString](throw _)

  private def close(): Unit = {
    caller.over()
    reply.close()
  }
}

private object Response {

  /** A larger body is streamed, so that it counts against the runtime's memory until the caller has read it. */
  private val MostAtOnce = 64 << 10

  private val SubscriptionTimeout = "pekko.stream.materializer.subscription-timeout.timeout"

  /** Pekko drops these if they are raw, or would encode the body again. */
  private val Modelled = Set("connection", "content-encoding", "date", "server")

  private def headerOf(name: String, value: String): HttpHeader =
    if (!Modelled(name.toLowerCase(Locale.ROOT))) RawHeader(name, value)
    else
      HttpHeader.parse(name, value) match {
        case HttpHeader.ParsingResult.Ok(header, _) => header
        case _                                      => RawHeader(name, value)
      }

  /** Pekko's own type where it has the same text, since directives look at it. */
  private def contentTypeOf(text: String): ContentType =
    if (text == "application/json") ContentTypes.`application/json`
    else
      ContentType.parse(text).toOption.filter(_.value.equalsIgnoreCase(text)).getOrElse {
        val (main, rest) = text.span(_ != '/')
        ContentType(MediaType.customBinary(main, rest.drop(1), MediaType.NotCompressible))
      }
}
