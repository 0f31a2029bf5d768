package dev.scalaapi.http4s

import java.io.{IOException, UncheckedIOException}
import java.util.concurrent.atomic.AtomicBoolean

import scala.jdk.OptionConverters._

import cats.effect.kernel.Async
import cats.syntax.all._
import dev.scalaapi.runtime.Binary
import dev.scalaapi.runtime.client.ClientRequest
import fs2.{Chunk, Stream}
import org.http4s.{Header, Headers, Method, Request, Uri}
import org.typelevel.ci.CIString

/** A request on its way to an http4s client. `onProgress` runs for each piece of a body that is streamed. */
private[http4s] final class Upload[F[_]](request: ClientRequest, onProgress: F[Unit])(implicit F: Async[F]) {
  private val content = request.body.toScala
  private val wasRead = new AtomicBoolean
  @volatile private var unreadable = Option.empty[Throwable]

  /** Why the caller's own content could not be read, which is no fault of the connection. */
  def fault: Option[Throwable] = unreadable

  def toHttp4s: F[Request[F]] = F.delay(head).flatMap { empty =>
    // It may be a file, whose length and bytes block.
    content.fold(F.pure(empty))(body => F.blocking(withBody(empty, body)))
  }

  def close: F[Unit] = content.filterNot(_.isRepeatable).traverse_(body => F.blocking(body.close()).attempt)

  private def head: Request[F] = {
    val headers = List.newBuilder[Header.Raw]
    request.headers.forEach { (name, value) =>
      if (value.exists(_ > '~')) refuse(s"the header $name can hold only ASCII characters")
      if (!Upload.Framing(CIString(name))) headers += Header.Raw(CIString(name), value)
    }
    val method = Method.fromString(request.method).getOrElse(refuse(s"${request.method} is no HTTP method"))
    Request[F](method, uri, headers = new Headers(headers.result()))
  }

  /** Parsing keeps every escape. Its fault is left out, since it quotes the URL with any key in it. */
  private def uri: Uri = {
    val parsed = Uri.fromString(request.uri.toASCIIString).getOrElse(refuse("http4s does not take the URL"))
    parsed.copy(authority = parsed.authority.map(_.copy(userInfo = None)), fragment = None)
  }

  private def withBody(empty: Request[F], body: Binary): Request[F] = {
    val declared = request.headers.first("Content-Length").toScala.flatMap(_.toLongOption).filter(_ >= 0)
    val length = body.length.toScala.orElse(declared)
    val bytes: Stream[F, Byte] =
      if (body.isRepeatable && length.exists(_ <= Upload.Small)) Stream.chunk(Chunk.array(body.bytes))
      else Stream.suspend(streamed(body, length))
    empty
      .withBodyStream(bytes)
      .putHeaders(length.fold("Transfer-Encoding" -> "chunked")(known => "Content-Length" -> known.toString))
  }

  /** A client may run it again, as Ember does if a pooled connection turns out to be dead. */
  private def streamed(body: Binary, length: Option[Long]): Stream[F, Byte] =
    if (wasRead.getAndSet(true) && !body.isRepeatable)
      Stream.raiseError[F](new IOException("the body is a stream, and cannot be sent again"))
    else {
      var count = 0L
      // Ember would send what is too much as the start of the next request, and wait if there is too little.
      def check(fits: Long => Boolean): F[Unit] = length.filterNot(fits).traverse_ { known =>
        F.raiseError[Unit](new IOException(s"the body to send does not have the $known bytes that it announced"))
      }
      val pieces = Stream.fromPublisher[F](body.publisher, 1).map(Chunk.byteBuffer).evalTap { piece =>
        F.delay(count += piece.size) >> check(count <= _) >> onProgress
      }
      (pieces.unchunks ++ Stream.exec(F.defer(check(count == _)))).handleErrorWith { thrown =>
        unreadable = Some(thrown match {
          case io: IOException => new UncheckedIOException(io.getMessage, io)
          case other           => other
        })
        Stream.raiseError[F](unreadable.getOrElse(thrown))
      }
    }

  private def refuse(problem: String): Nothing = throw new IllegalArgumentException(s"${request.operationId}: $problem")
}

private object Upload {

  /** Up to this size a body is sent from memory. */
  private val Small = 1L << 20

  /** Some specs declare these as parameters, but they are the transport's. Ember would take a 100 for the response. */
  private val Framing = Set("Content-Length", "Transfer-Encoding", "Connection", "Expect").map(CIString(_))
}
