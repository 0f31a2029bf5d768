package com.acme.demo

import com.acme.demo.api.NoteApi
import com.acme.demo.model._
import com.acme.demo.server.{FeedService, NoteService, StandardService}
import dev.scalaapi.runtime.{Binary, ItemStream, ServerSentEvent}
import dev.scalaapi.runtime.client.ApiException
import dev.scalaapi.runtime.server._
import scala.concurrent.{Await, Future}
import scala.concurrent.duration._

/** The id of a note says how to answer. */
object Notes extends NoteService with FeedService {
  private val moody = Binary.utf8("""{"text":"hi","mood":"swordfish"}""").withContentType("application/json")

  override def getNote(id: String, limit: Option[Int], context: RequestContext.WithHeaders[GetNoteHeaders]): Future[Note] = {
    if (id != "headless") context.setResponseHeaders(GetNoteHeaders(Some(if (id == "version0") 0 else 1)))
    if (id == "created") context.setStatus(201)
    id match {
      case "gone"     => Future.failed(NoteService.Errors.getNoteNotFound(ApiError(404, "no such note")))
      case "badError" => Future.failed(NoteService.Errors.getNoteNotFound(ApiError(4, "no such note")))
      case "problem"  => Future.failed(ErrorReply.problem(400, "Not today.").withHeader("X-Why", "mood"))
      case "conflict" => Future.failed(ErrorReply.problem(409, "Taken."))
      case "bare"     => Future.failed(new ErrorReply(Reply.of(404)))
      case "busy"     => Future.failed(NoteService.Errors.getNoteTooManyRequests().withHeader("Retry-After", "3"))
      case "soon"     => Future.failed(NoteService.Errors.getNoteTooManyRequests().withHeader("Retry-After", "swordfish"))
      case "silent"   => Future.failed(NoteService.Errors.getNoteTooManyRequests())
      case "crash"    => throw new IllegalStateException("the password is swordfish")
      case "long"     => Future.successful(Note("swordfish"))
      case "moody"    => Future.failed(new ErrorReply(Reply.of(200, moody)))
      case _          => Future.successful(Note(context.principal(classOf[String]).orElse("hi")))
    }
  }

  override def addNote(body: Note, context: RequestContext): Future[Unit] = Future.unit

  override def importNotes(body: ItemStream[Note], context: RequestContext): Future[Unit] =
    Future.successful(body.foreach(_ => ()))

  override def follow(texts: List[String], context: RequestContext): Future[ItemStream[ServerSentEvent[Note]]] =
    Future.successful(ItemStream.of(java.util.List.of(texts.map(text => ServerSentEvent.of(Note(text))): _*)))

  def server(): ApiServer.Builder =
    ApiServer.builder().serve(NoteService.routes(this)).serve(FeedService.routes(this))

  def standardServer(): ApiServer.Builder = ApiServer.builder().serve(StandardService.routes((_, _) => Future.unit))

  def hook(server: ApiServer.Builder): ApiServer.Builder =
    server.onRefusal(refusal => Reply.of(refusal.status, ApiError(refusal.status, refusal.detail)))

  def clientReads(baseUrl: String): String = {
    val failure = Await.result(NoteApi(baseUrl).getNote("a", Some(6)).failed, 60.seconds)
    failure.asInstanceOf[ApiException].error(classOf[ApiError]).toString
  }

  def unitTest(): String = {
    val context = RequestContext.forTest().withPrincipal("ann")
    val note = Notes.getNote("created", None, context.typed())
    s"${Await.result(note, 60.seconds).text} ${context.status.getAsInt} ${context.responseHeaders.all("X-Version")}"
  }

  def readError(): ApiError = NoteService.Errors.getNoteNotFound(ApiError(404, "none")).bodyAs(classOf[ApiError])
}
