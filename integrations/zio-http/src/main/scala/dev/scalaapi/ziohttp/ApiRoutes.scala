package dev.scalaapi.ziohttp

import dev.scalaapi.runtime.server.engine.ApiHandler
import dev.scalaapi.runtime.server.{ApiServer, Routes => Services}
import java.util.concurrent.CompletableFuture
import java.util.concurrent.TimeUnit.MILLISECONDS
import scala.jdk.CollectionConverters._
import zio.http.{Handler, Request, Response, Routes, Server}
import zio.{RIO, Scope, UIO, ZIO}

/** Generated services as routes of ZIO HTTP, one for each method and path. They work with `++`, `nest` and `@@`.
  *
  * Closing the scope waits for the requests in flight, and runs the builder's shutdown hooks.
  */
object ApiRoutes {

  /** The attribute of a `RequestContext` that holds ZIO HTTP's `Request`. Its body is not for the handler to read. */
  final val RequestAttribute = "zio.http.Request"

  private val LongestHead = 64 * 1024

  /** Serves what `ziodsl.PetService.routes(service)` gives. */
  def apply[R](services: RIO[R, Services], more: RIO[R, Services]*): RIO[R with Scope, Routes[Any, Nothing]] =
    ZIO.collectAll(services :: more.toList).flatMap(all => of(builderOf(all)))

  /** Serves services in `Future` or Java. */
  def apply(services: Services, more: Services*): RIO[Scope, Routes[Any, Nothing]] =
    ZIO.suspend(of(builderOf(services :: more.toList)))

  /** Serves all that the builder has, with its authenticators, limits and hooks. Fails if an authenticator is missing. */
  def of(builder: ApiServer.Builder): RIO[Scope, Routes[Any, Nothing]] =
    started[Any](builder, None).map(_.declared)

  /** The same with a wildcard route, for an application that has none. A method that no route has then gets the API's 405
    * on its paths, and every other path goes to `notFound`, with the body unread.
    */
  def orElse[R](
      builder: ApiServer.Builder,
      notFound: Handler[R, Response, Request, Response]
  ): RIO[Scope, Routes[R, Nothing]] =
    started(builder, Some(notFound)).map(routes => routes.declared :+ routes.wildcard)

  /** Lifts the limits of ZIO HTTP that are below the API's: by default it refuses bodies of over 100 KB. Request bodies are
    * then streamed, for the application's other routes too.
    */
  def configure(config: Server.Config): Server.Config =
    config.enableRequestStreaming.acceptContinue(true).maxInitialLineLength(LongestHead).maxHeaderSize(LongestHead)

  private def builderOf(all: List[Services]): ApiServer.Builder = all.foldLeft(ApiServer.builder())(_.serve(_))

  private def started[R](
      builder: ApiServer.Builder,
      notFound: Option[Handler[R, Response, Request, Response]]
  ): RIO[Scope, PathRoutes[R]] =
    for {
      api <- ZIO.acquireRelease(ZIO.attemptBlocking(builder.handler()))(stop)
      _ <- ZIO.attemptBlocking(api.parametersThatNeedRawUrl.asScala.toList).flatMap(warnOf)
      runtime <- ZIO.runtime[Any]
    } yield new PathRoutes(api, runtime, notFound)

  /** ZIO HTTP ends a request once its response is in Netty's queue, and a Netty that stops closes its connections before it
    * looks there. So the last responses get a moment to leave. ZIO's own clock may be a test's, which stands still.
    */
  private def stop(api: ApiHandler): UIO[Unit] = ZIO.fromCompletionStage {
    val millis = if (api.drain().isDone) 0L else 250L
    api.stop().thenApplyAsync[Unit](_ => (), CompletableFuture.delayedExecutor(millis, MILLISECONDS))
  }.orDie

  private def warnOf(parameters: List[String]): UIO[Unit] =
    ZIO
      .logWarning(
        "ZIO HTTP keeps a URL only decoded, so an item that holds its list's separator is split: a%2Cb,c gives three " +
          s"items. A query parameter with explode: true is safe. These are not: ${parameters.mkString("; ")}"
      )
      .whenDiscard(parameters.nonEmpty)
}
