package com.acme.demo

import java.time.OffsetDateTime

import scala.concurrent.Future

import com.acme.demo.Loopback._
import com.acme.demo.api.DefaultApi
import com.acme.demo.model._
import com.acme.demo.server.{ApiMain, DefaultService}
import dev.scalaapi.runtime.client._
import dev.scalaapi.runtime.server.{ApiServer, RequestContext}
import dev.scalaapi.runtime.{Binary, Bytes, Headers}

object Notes extends DefaultService {
  val changed: OffsetDateTime = OffsetDateTime.parse("2026-03-03T11:00:00+01:00")

  def exportNotes(context: RequestContext): Future[List[Note]] = Future.successful(List(Note("a")))
  override def exportNotesAsCsv(context: RequestContext): Future[String] = Future.successful("title\na")
  override def exportNotesAsV2(context: RequestContext): Future[ExportNotesAsV2Response] =
    Future.successful(ExportNotesAsV2Response(1))

  def addNote(scan: Binary, context: RequestContext): Future[Unit] = noted(text(scan), ())
  override def addNoteWithJson(body: Note, context: RequestContext): Future[Unit] =
    if (body.title == "twice") Future.failed(DefaultService.Errors.addNoteConflictAsHtml("<p>Twice</p>"))
    else noted(body, ())

  def getNote(since: Option[OffsetDateTime], context: RequestContext.WithHeaders[GetNoteHeaders]): Future[GetNoteResult] = {
    context.setResponseHeaders(GetNoteHeaders(Some(changed)))
    Future.successful(if (since.exists(_.isEqual(changed))) GetNoteResult.NotModified else GetNoteResult.Ok(Note("a b")))
  }

  def changeNote(body: NotePatch, context: RequestContext): Future[Unit] = noted(body, ())
  override def changeNoteWithJsonPatch(body: List[Step], context: RequestContext): Future[Unit] = noted(body, ())
  def replaceNote(body: Option[Note], context: RequestContext): Future[Unit] = noted(body, ())

  def addBundle(meta: Note, scan: Binary, context: RequestContext): Future[Unit] = noted((meta, text(scan)), ())
  def getBundle(context: RequestContext): Future[Bundle] = Future.successful(Bundle(Note("a"), Binary.utf8("ink")))

  def addPicture(picture: Binary, sizes: List[Int], width: Int, context: RequestContext): Future[Unit] =
    noted((text(picture), sizes, width), ())
  def submitForm(plain: Step, deep: Step, link: String, context: RequestContext): Future[Unit] =
    noted((plain, deep, link), ())

  def getFile(key: String, fresh: Option[Boolean], limit: Option[Int], context: RequestContext): Future[Bytes] =
    noted((key, fresh, limit), Bytes.of(Array[Byte](104, 105)))
  def listUploads(context: RequestContext): Future[Unit] = noted(context.path, ())
}

class MediaChecks extends AutoCloseable {
  private val scalaServer = start(ApiServer.builder().serve(DefaultService.routes(Notes)))
  private val javaServer = start(ApiServer.builder().serve(javadsl.server.DefaultService.routes(new JavaNotes)))
  private val mock = start(ApiMain.mock())
  private val url = scalaServer.baseUrl
  private val api = DefaultApi(url, recording)
  private val firstEdition = first.api.DefaultApi(url, recording)
  private val Form = "application/x-www-form-urlencoded"
  private val Json = "application/json"

  def close(): Unit = List(scalaServer, javaServer, mock).foreach(_.close())

  private def answering(contentType: String, body: String): DefaultApi = {
    val response = ClientResponse.of(200, Headers.of("Content-Type", contentType), Binary.utf8(body))
    DefaultApi(url, recording.withTransport((_, _) => java.util.concurrent.CompletableFuture.completedFuture(response)))
  }

  def everyRequestTypeIsSentAndRead(): Unit = {
    await(api.addNote(Binary.utf8("ink")))
    same(seen, "ink")
    await(api.addNoteWithJson(Note("a")))
    same((sentHeader("Content-Type"), sentBody, seen), (Json, """{"title":"a"}""", Note("a")))
    await(DefaultApi(url, recording.withRequestType(Form)).addNoteWithJson(Note("b c")))
    same((sentHeader("Content-Type"), sentBody, seen), (Form, "title=b%20c", Note("b c")))
  }

  def aTypeOfAnotherMethodIsRefusedFromEdition3(): Unit = {
    val csv = third.api.DefaultApi(recording.withBaseUrl(url).withResponseType("text/csv"))
    holds(failure(csv.exportNotes()).getMessage, "withResponseType", "exportNotesAsCsv")
    same(await(csv.exportNotesAsV2()).count, 1)
    same(await(csv.withConfig(_.withResponseType("text/csv", Json)).exportNotes()).size, 1)
    same(await(api.withConfig(_.withResponseType("text/csv")).exportNotes()), List(Note("a")))
    await(api.withConfig(_.withRequestType(Form)).addNote(Binary.utf8("still parts")))
    same(seen, "still parts")
  }

  def anUndeclaredRequestTypeIsRefusedWithAllThatAreDeclared(): Unit = {
    val refusal = raw("POST", s"$url/notes", "a", "Content-Type", "text/plain")
    same(refusal.statusCode, 415)
    holds(refusal.body, "multipart/form-data", Json, Form)
  }

  def everyResponseTypeIsAskedForAndRead(): Unit = {
    same(await(api.exportNotes()), List(Note("a")))
    same((await(api.exportNotesAsCsv()), sentHeader("Accept")), ("title\na", "text/csv"))
    same(await(api.exportNotesAsV2()).count, 1)
    val asForm = await(DefaultApi(url, recording.withResponseType(Form)).getNoteWithResponse())
    same((asForm.headers.first("Content-Type").get, asForm.body), (Form, GetNoteResult.Ok(Note("a b"))))
  }

  def theServerFollowsQualities(): Unit = {
    val csv = raw("GET", s"$url/notes", "", "Accept", "application/json;q=0.2, text/*")
    same((csv.body, header(csv, "Vary")), ("title\na", "Accept"))
    same(header(raw("GET", s"$url/notes", ""), "Content-Type"), Json)
    same(raw("GET", s"$url/notes", "", "Accept", "image/png").statusCode, 406)
  }

  def aResponseIsDecodedByTheTypeThatCame(): Unit = {
    same(await(answering(Form, "title=x").getNote()), GetNoteResult.Ok(Note("x")))
    holds(failure(answering("text/csv", "title").exportNotes()).getMessage, "exportNotesAsCsv")
  }

  def aFailureHasEachOfItsBodies(): Unit = failure(api.addNoteWithJson(Note("twice"))) match {
    case ApiError(409, page: String) => same(page, "<p>Twice</p>")
    case other                       => throw other
  }

  def aServiceOffersOnlyTheTypesThatItImplements(): Unit = {
    val notes = s"${javaServer.baseUrl}/notes"
    val v2 = "application/vnd.acme.v2+json"
    same(header(raw("GET", notes, "", "Accept", s"$v2, text/csv;q=0.1"), "Content-Type"), "text/csv; charset=utf-8")
    val patch = raw("PATCH", s"${javaServer.baseUrl}/note", "[]", "Content-Type", "application/json-patch+json")
    same(patch.statusCode, 415)
  }

  def javaHasTheSameMethods(): Unit = same(JavaNotes.call(javaServer.baseUrl), "json b, remark null, title absent, csv, 304")

  def aMergePatchTellsNullFromAbsent(): Unit = {
    await(api.changeNote(NotePatch(remark = Some(None))))
    same((sentBody, seen), ("""{"remark":null}""", NotePatch(remark = Some(None))))
    await(api.changeNote(NotePatch()))
    same((sentBody, seen), ("{}", NotePatch()))
    await(api.changeNoteWithJsonPatch(List(Step("add"))))
    same((sentHeader("Content-Type"), seen), ("application/json-patch+json", List(Step("add"))))
  }

  def aNullableBodyIsOneOption(): Unit = {
    await(api.replaceNote(Some(Note("a"))))
    same(seen, Some(Note("a")))
    same((raw("PUT", s"$url/note", "null", "Content-Type", Json).statusCode, seen), (204, None))
    await(firstEdition.replaceNote(Some(None)))
    same(sentBody, "null")
  }

  def relatedPartsAreBuiltFromTheSchema(): Unit = {
    await(api.addBundle(Note("a"), Binary.utf8("ink")))
    holds(sentHeader("Content-Type"), "multipart/related", "type=\"application/json\"", "boundary=")
    holds(sentBody, "Content-ID: <meta>", """{"title":"a"}""")
    same(seen, (Note("a"), "ink"))
  }

  def partsWithoutNamesAreKnownByPosition(): Unit = {
    val body = "--b\r\nContent-Type: application/json\r\n\r\n{\"title\":\"p\"}\r\n--b\r\n\r\nink\r\n--b--\r\n"
    same(raw("POST", s"$url/bundle", body, "Content-Type", "multipart/related; boundary=b").statusCode, 204)
    same(seen, (Note("p"), "ink"))
  }

  def aResponseMayHaveParts(): Unit = {
    val bundle = await(api.getBundle())
    same((bundle.meta, text(bundle.scan)), (Note("a"), "ink"))
  }

  def allOfAnEncodingIsFollowed(): Unit = {
    await(api.addPicture(Binary.utf8("png"), List(1, 2), 640))
    holds(sentBody, "Content-Type: image/png", "X-Kind: photo", "X-Width: 640", "\r\n\r\n1|2\r\n")
    same(seen, ("png", List(1, 2), 640))
  }

  def anObjectInAFormIsJsonUnlessItHasAStyle(): Unit = {
    await(api.submitForm(Step("a"), Step("b"), "x/y"))
    same(sentBody, "plain=%7B%22op%22%3A%22a%22%7D&deep%5Bop%5D=b&link=x/y")
    same(seen, (Step("a"), Step("b"), "x/y"))
  }

  def dateHeadersAreHttpDatesAndA304IsAResult(): Unit = {
    val response = await(api.getNoteWithResponse(Some(Notes.changed)))
    val date = "Tue, 03 Mar 2026 10:00:00 GMT"
    same((sentHeader("If-Modified-Since"), response.headers.first("Last-Modified").get), (date, date))
    same((response.status, response.body), (304, GetNoteResult.NotModified))
    assert(response.typedHeaders.lastModified.get.isEqual(Notes.changed))
  }

  def aGreedyParameterSpansSegments(): Unit = {
    await(api.getFile("a/b c.txt"))
    same((sent.uri.getRawPath, seen), ("/v1/files/a/b%20c.txt", ("a/b c.txt", None, None)))
    holds(failure(api.getFile("a/../b")).getMessage, "another path")
  }

  def bytesUnderAnyTypeAreThemselves(): Unit = {
    same((await(api.getFile("a")), sentHeader("Accept")), (Bytes.of(Array[Byte](104, 105)), "*/*"))
    same(raw("GET", s"$url/files/a", "").body, "hi")
  }

  def anEmptyValueIsAllowedWhereTheSpecSaysSo(): Unit = {
    same(raw("GET", s"$url/files/a?fresh&limit=", "").statusCode, 200)
    same(seen, ("a", Some(true), None))
  }

  def aBaseUrlDoesNotMoveThePathsOwnServer(): Unit = {
    await(DefaultApi(mock.baseUrl, recording.withServerVariable("port", scalaServer.port.toString)).listUploads())
    same((sent.uri.getPort, seen), (scalaServer.port, "/upload/uploads"))
    await(DefaultApi(recording.withServerUrl("http://127.0.0.1:{port}/upload", mock.baseUrl)).listUploads())
    same(sent.uri.toString, s"${mock.baseUrl}/uploads")
    await(DefaultApi(recording.withBaseUrlForAll(url)).listUploads())
    same(seen, "/v1/uploads")
  }

  def theFirstEditionGainsMethodsBesideItsOwn(): Unit = {
    import first.{model => old}
    await(firstEdition.changeNote(old.Note("a")))
    await(firstEdition.changeNoteWithMergePatch(old.NotePatch(remark = Some(None))))
    same(seen, NotePatch(remark = Some(None)))
    await(firstEdition.addBundleWithParts(old.Note("a"), Binary.utf8("ink")))
    same(seen, (Note("a"), "ink"))
    same(await(firstEdition.getNoteIfModified(Some(Notes.changed))), old.GetNoteIfModifiedResult.NotModified)
    same(await(firstEdition.getNote()), old.Note("a b"))
  }

  def theMockTakesAndGivesEveryType(): Unit = {
    val mocked = DefaultApi(mock.baseUrl)
    await(mocked.addNoteWithJson(Note("a")))
    await(mocked.changeNoteWithJsonPatch(Nil))
    await(mocked.addBundle(Note("a"), Binary.utf8("ink")))
    holds(await(mocked.exportNotesAsCsvWithResponse()).headers.first("Content-Type").get, "text/csv")
    holds(await(mocked.exportNotesAsV2WithResponse()).headers.first("Content-Type").get, "v2+json")
    holds(await(mocked.getBundleWithResponse()).headers.first("Content-Type").get, "multipart/mixed; boundary=")
    same(raw("POST", s"${mock.baseUrl}/notes", "remark=a", "Content-Type", Form).statusCode, 400)
  }
}
