package dev.scalaapi.http4s

import java.util.concurrent.CompletableFuture
import java.util.concurrent.atomic.AtomicBoolean

import scala.concurrent.duration._

import cats.data.OptionT
import cats.effect.kernel.{Async, Resource}
import cats.effect.std.{Dispatcher, Supervisor}
import cats.effect.syntax.all._
import cats.syntax.all._
import dev.scalaapi.runtime.server.engine.{ApiHandler, EngineReply, Route}
import dev.scalaapi.runtime.server.{ApiServer, Routes}
import fs2.{Chunk, Stream}
import org.http4s.{EmptyBody, EntityBody, Header, Headers, HttpRoutes, Method, Request, Response, Status}
import org.typelevel.ci.CIString

/** Generated services as http4s routes. They leave every path that the spec lacks to the routes after them.
  *
  * Releasing the resource waits for the requests in flight, runs the builder's shutdown hooks, and cancels what still runs.
  */
object ApiRoutes {

  /** The attribute of a `RequestContext` that holds the http4s `Request`. */
  final val RequestAttribute = "org.http4s.Request"

  /** A socket takes about this much whether or not the caller reads, so such a reply counts as sent at once. */
  private val LargestSentAtOnce = 64 * 1024

  /** A middleware may drop a response without running its body, and nothing says so. */
  private val GivenUpAfter = 1.minute

  /** Serves what `PetService.routes(service)` gives. */
  def apply[F[_]: Async](services: Resource[F, Routes]*): Resource[F, HttpRoutes[F]] =
    services.toList.sequence.flatMap(all => of[F](all.foldLeft(ApiServer.builder())(_.serve(_))))

  /** Serves all that the builder has, with its authenticators, limits and hooks. */
  def of[F[_]](server: ApiServer.Builder)(implicit F: Async[F]): Resource[F, HttpRoutes[F]] =
    for {
      // Releasing it waits for the finalizers of handlers and streams, which may use what is released next.
      supervisor <- Supervisor[F](await = false)
      dispatcher <- Dispatcher.parallel[F]
      api <- Resource.make(F.blocking(server.handler()))(api => F.defer(Callbacks.awaiting(stopped(api))))
    } yield HttpRoutes[F](request => OptionT(serve(api, request, RequestFiber(supervisor, dispatcher))))

  private def stopped(api: ApiHandler): CompletableFuture[Unit] = api.stop().thenApply[Unit](_ => ())

  private def serve[F[_]](api: ApiHandler, request: Request[F], newFiber: F[RequestFiber[F]])(implicit
      F: Async[F]
  ): F[Option[Response[F]]] =
    newFiber.flatMap { fiber =>
      val sent = new RequestBody(request, fiber)
      val route = api.route(new Http4sRequest(request, fiber, sent))
      val end = sent.stop >> fiber.close
      if (route.`match` == Route.Match.NONE) F.pure(None)
      else
        F.uncancelable { poll =>
          for {
            answer <- F.delay(route.answer())
            reply <- poll(fiber.runUntil(answer).flatTap(discarding(sent)))
              .onCancel(F.delay(abandon(answer)) >> end)
            body <- bodyOf(reply, request.method, F.delay(reply.close()) >> end, fiber)
          } yield Some(Response[F](statusOf(reply), request.httpVersion, headersOf(reply), body))
        }
    }

  /** A streamed reply may still be reading the request, and a stalled request has no more to give. */
  private def discarding[F[_]: Async](sent: RequestBody[F])(reply: EngineReply): F[Unit] =
    sent.discardRest.whenA(reply.wholeBody.isPresent && reply.status != Status.RequestTimeout.code)

  private def abandon(answer: CompletableFuture[EngineReply]): Unit =
    if (!answer.cancel(true)) answer.join().close()

  private def bodyOf[F[_]](reply: EngineReply, method: Method, close: F[Unit], fiber: RequestFiber[F])(implicit
      F: Async[F]
  ): F[EntityBody[F]] = {
    val whole = reply.wholeBody.orElse(null)
    if (method == Method.HEAD || (whole != null && !whole.hasRemaining)) close.as(EmptyBody)
    else if (whole != null && whole.remaining <= LargestSentAtOnce) close.as(Stream.chunk(Chunk.byteBuffer(whole)))
    else {
      // Not the whole body as one chunk, of which a server would make a copy that no limit counts.
      val bytes = Stream.fromPublisher[F](reply.body, chunkSize = 1).map(Chunk.byteBuffer).unchunks
      val isRun = new AtomicBoolean
      // Releasing the routes cancels the wait too.
      val unlessRun = F.sleep(GivenUpAfter).guarantee(F.defer(close.unlessA(isRun.get)))
      fiber.runUntilClosed >> F.delay(fiber.start(unlessRun)).map { timer =>
        Stream.bracket(F.delay { isRun.set(true); timer.run() })(_ => close) >> bytes
      }
    }
  }

  private def statusOf(reply: EngineReply): Status = Status.fromInt(reply.status).getOrElse(Status.InternalServerError)

  private def headersOf(reply: EngineReply): Headers = {
    val all = List.newBuilder[Header.Raw]
    def add(name: String, value: String): Unit = { val _ = all += Header.Raw(CIString(name), value) }
    reply.headers.forEach(add(_, _))
    reply.contentType.ifPresent(add("Content-Type", _))
    reply.length.ifPresent(length => add("Content-Length", length.toString))
    new Headers(all.result())
  }
}
