package com.acme.demo

import com.acme.demo.model._
import com.acme.demo.server._
import dev.scalaapi.runtime.{Binary, ItemStream, ServerSentEvent}
import dev.scalaapi.runtime.server._
import java.time.{Duration, OffsetDateTime}
import java.util.concurrent.{CompletableFuture, LinkedBlockingQueue}
import org.json4s.JValue
import scala.concurrent.{ExecutionContext, Future}
import scala.jdk.CollectionConverters._

/** What the handlers share with the checks. */
object Probe {
  @volatile var seen: List[Any] = Nil
  val events = new LinkedBlockingQueue[Option[ServerSentEvent[Size]]]()
  val eventsClosed = new CompletableFuture[Boolean]()

  def see(values: Any*): Future[Unit] = Future.successful { seen = values.toList }
  def lastSeen: String = seen.mkString(" ")
  def describe(file: Binary): String = s"${file.fileName.orElse("-")} ${file.contentType.orElse("-")} ${file.text}"
}

object StylesServiceImpl extends StylesService {
  import Probe.see

  def pathStyles(text: String, simple: Size, label: List[String], dotted: List[String], matrix: List[String],
      spread: Size, context: RequestContext): Future[Unit] = see(text, simple, label, dotted, matrix, spread)

  def queryStyles(repeated: Option[List[String]], commas: Option[List[String]], spaced: Option[List[String]],
      piped: Option[List[Int]], spread: Option[Size], joined: Option[Size], deep: Option[Order], json: Option[Size],
      since: Option[OffsetDateTime], rest: Option[Map[String, String]], context: RequestContext): Future[Unit] =
    see(List(repeated, commas, spaced, piped, spread, joined, deep, json, since, rest).flatten: _*)

  def headerStyles(attempt: Option[Int], words: Option[List[String]], size: Option[Size], session: Option[String],
      flags: Option[List[String]], withDefault: Int, context: RequestContext): Future[Unit] =
    see(attempt, words, size, session, flags, withDefault)

  def file(folder: String, name: String, kind: String, context: RequestContext): Future[Unit] = see(folder, name, kind)
  def bucket(context: RequestContext): Future[Unit] = see(context.operationId)
  def bucketAcl(context: RequestContext): Future[Unit] = see(context.operationId)
  def bucketVersion(version: Int, context: RequestContext): Future[Unit] = see(context.operationId, version)
}

class BodiesServiceImpl extends BodiesService {
  import Probe.{describe, see}

  def form(name: String, words: Option[List[String]], order: Option[Order], context: RequestContext): Future[Unit] =
    see(name, words, order)

  def formUnion(body: Thing, context: RequestContext): Future[Unit] = see(body)
  def formFree(body: JValue, context: RequestContext): Future[Unit] = see(body)

  def album(title: String, scans: List[Binary], size: Option[Size], context: RequestContext): Future[Unit] =
    see(title, scans.map(describe), size)

  def openAlbum(body: Labelled, context: RequestContext): Future[Unit] =
    see(describe(body.cover), body.additionalProperties)

  def text(body: String, context: RequestContext): Future[String] = Future(body)(ExecutionContext.global)
  def image(body: Binary, context: RequestContext): Future[Binary] = Future(body)(ExecutionContext.global)

  def lines(body: ItemStream[Size], context: RequestContext): Future[ItemStream[Size]] =
    Future.successful(ItemStream.of(body.asScala.toList.asJava))

  def events(context: RequestContext): Future[ItemStream[ServerSentEvent[Size]]] = {
    val arriving = Iterator.continually(Probe.events.take()).takeWhile(_.isDefined).flatten
    Future.successful(ItemStream.of(arriving.asJava, () => { Probe.eventsClosed.complete(true); () }))
  }
}

class DefaultServiceImpl extends DefaultService {
  def me(context: RequestContext): Future[String] = Future.successful(context.principal.get.toString)
  def anyone(context: RequestContext): Future[String] = Future.successful(context.principal.orElse("nobody").toString)
}

class ServerSetupImpl extends ServerSetup {
  def configure(server: ApiServer.Builder): Unit = {
    if (!sys.props.contains("noAuthenticators")) {
      server
        .authenticator("token", (token, _) => token.secret match {
          case "reader"  => Access.granted("reader", "read")
          case "visitor" => Access.granted("visitor")
          case _         => Access.unauthorized
        })
        .authenticator("key", (key, _) => if (key.secretEquals("k")) Access.granted("key") else Access.unauthorized)
        .authenticator("login", (login, _) =>
          if (login.secretEquals("p:w")) Access.granted(login.username) else Access.unauthorized)
    }
    server
      .idleTimeout(Duration.ofSeconds(2))
      .middleware((context, next) => next.proceed().thenApply(_.withHeader("X-Operation", context.operationId)))
      .onShutdown(() => sys.props.get("farewell").foreach(println))
    ()
  }
}
