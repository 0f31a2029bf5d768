package dev.scalaapi.pekko

import dev.scalaapi.runtime.server.engine.ApiHandler
import dev.scalaapi.runtime.server.engine.Route.Match
import dev.scalaapi.runtime.server.{ApiServer, RequestContext, Routes}
import java.util.concurrent.atomic.{AtomicBoolean, AtomicInteger}
import java.util.concurrent.{CompletableFuture, TimeUnit}
import org.apache.pekko.Done
import org.apache.pekko.actor.{ActorSystem, ClassicActorSystemProvider, CoordinatedShutdown}
import org.apache.pekko.dispatch.Dispatchers
import org.apache.pekko.http.scaladsl.model.headers.`Raw-Request-URI`
import org.apache.pekko.http.scaladsl.model.{HttpMethod, HttpRequest, Uri}
import org.apache.pekko.http.scaladsl.server.{Route, RouteResult}
import org.apache.pekko.http.scaladsl.settings.ParserSettings.CookieParsingMode
import org.apache.pekko.http.scaladsl.{Http, ServerBuilder}
import scala.concurrent.ExecutionContext.parasitic
import scala.concurrent.Future
import scala.jdk.FutureConverters._
import scala.jdk.OptionConverters._

/** Serves generated services as a route of Pekko HTTP. The actor system may be classic or typed. */
object ApiRoute {
  private val made = new AtomicInteger

  /** For services that need nothing of a builder, such as an authenticator. */
  def apply(routes: Routes, more: Routes*)(implicit system: ClassicActorSystemProvider): Route =
    apply((routes +: more).foldLeft(ApiServer.builder())(_.serve(_)))

  /** All that the builder serves. Other paths and methods are rejected, with the body unread. The system's `CoordinatedShutdown`
    * waits for the requests in flight, and runs the builder's shutdown hooks.
    *
    * Keep the result in a `val`: what stands inside a directive is evaluated for each request.
    *
    * @throws IllegalStateException
    *   if an authenticator is missing
    */
  def apply(builder: ApiServer.Builder)(implicit system: ClassicActorSystemProvider): Route = {
    val api = builder.handler()
    val log = system.classicSystem.log
    stopWith(system.classicSystem, api)
    if (made.incrementAndGet() == 100)
      log.warning(
        "ApiRoute has made 100 routes. Keep yours in a val: inside a directive, one is made for each request."
      )
    val hasWarned = new AtomicBoolean

    context => {
      val request = new SentRequest(context, context.request.method.value)
      val route = api.route(request)
      def answer(): Future[RouteResult] =
        route.answer().asScala.flatMap(new Response(request, _)(context.materializer).result())(parasitic)
      route.`match`() match {
        case Match.FULL =>
          if (context.request.header[`Raw-Request-URI`].isEmpty && !hasWarned.getAndSet(true))
            log.warning(
              "Path values that hold an escaped , ; or : may be misread. " +
                "For HTTP/1, set pekko.http.server.raw-request-uri-header = on, or use ApiRoute.bind."
            )
          answer()
        case Match.PATH =>
          def isAllowed(method: HttpMethod) = api.route(new SentRequest(context, method.value)).`match`() == Match.FULL
          Future.successful(WrongMethod.rejected(isAllowed, () => answer()))
        case Match.NONE => context.reject()
      }
    }
  }

  /** Like `server.bind(route)`, and gives the API what a route cannot get by itself: the URL and the cookies as they were sent, the
    * caller's address, the last word on a 405, and over HTTP/1 the news that a caller has left.
    */
  def bind(server: ServerBuilder, route: Route)(implicit
      system: ClassicActorSystemProvider
  ): Future[Http.ServerBinding] = {
    var hasHttp2 = false
    var atOnce = 1
    val telling = server.adaptSettings { settings =>
      hasHttp2 = settings.enableHttp2
      atOnce = settings.pipeliningLimit
      settings
        .withRawRequestUriHeader(true)
        .withRemoteAddressAttribute(true)
        .mapParserSettings(_.withUriParsingMode(Uri.ParsingMode.Relaxed).withCookieParsingMode(CookieParsingMode.Raw))
    }
    val handler = Route.toFunction(WrongMethod.answering(route))
    if (hasHttp2) telling.bind(handler)
    else
      telling.adaptSettings(_.withPipeliningLimit(atOnce + 1)).bindFlow(Connection.watching.mapAsync(atOnce)(handler))
  }

  /** Pekko's own request, if this route serves it. Do not read its entity. */
  def request(context: RequestContext): Option[HttpRequest] =
    context.attribute(SentRequest.Name).toScala.collect { case request: HttpRequest => request }

  private def stopWith(system: ActorSystem, api: ApiHandler): Unit = {
    val shutdown = CoordinatedShutdown(system)
    // In the next phase Pekko cuts the responses that it is streaming, and until then it takes requests on open connections.
    shutdown.addTask(CoordinatedShutdown.PhaseServiceUnbind, "scalaapi-drain") { () =>
      val drained = api.drain()
      // A reply ends for us when Pekko has its last bytes, which it has yet to write.
      val forWrites = CompletableFuture.delayedExecutor(if (drained.isDone) 0L else 1L, TimeUnit.SECONDS)
      drained.thenRunAsync(() => (), forWrites).asScala.map(_ => Done)(parasitic)
    }
    shutdown.addTask(CoordinatedShutdown.PhaseServiceStop, "scalaapi-close") { () =>
      Future { api.close(); Done }(system.dispatchers.lookup(Dispatchers.DefaultBlockingDispatcherId))
    }
  }
}
