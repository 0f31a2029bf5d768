package com.acme.demo

import scala.concurrent.Future

import com.acme.demo.Exchanges._
import com.acme.demo.Loopback._
import com.acme.demo.springdoc.api._
import com.acme.demo.springdoc.model._
import com.acme.demo.springdoc.server._
import dev.scalaapi.runtime.{Binary, Bytes}
import dev.scalaapi.runtime.server.{ApiServer, RequestContext}

object Library extends LoanControllerService {
  def lend(filter: Reader, body: Loan, context: RequestContext): Future[Loan] = noted(filter, body)

  def addCover(cover: Option[Binary], donor: Option[Reader], context: RequestContext): Future[String] = {
    isFile(cover.get)
    noted(donor, "stored")
  }

  def cover(context: RequestContext): Future[Bytes] = Future.successful(Bytes.of(file.bytes))
  def catalogue(context: RequestContext): Future[Binary] = echo()
}

class SpringdocChecks extends AutoCloseable {
  private val server = start(ApiServer.builder().serve(LoanControllerService.routes(Library)))
  private val mock = start(ApiMain.mock())
  private val api = LoanControllerApi(server.baseUrl, recording)
  private val loans = new Mirror("POST", server.baseUrl + "/loans?name=ann")
  private val ann = Reader(Some("ann"))
  private def read(json: String): Loan = springdoc.Serializer.deserialize[Loan](json).fold(sys.error, identity)

  def close(): Unit = List(server, mock).foreach(_.close())

  def anObjectInTheQueryIsItsProperties(): Unit = {
    same(await(api.lend(ann, Loan(1L))), Loan(1L))
    same((sent.uri.getQuery, seen), ("name=ann", ann))
  }

  def jacksonsNullsAreRead(): Unit = {
    val loan = read("""{"id":1,"state":null,"before":null,"reader":null,"item":null,"fee":null,"due":null}""")
    same(loan, Loan(1L, before = Some(None), reader = Some(None)))
    loans.keeps("""{"id":1,"state":"ON_HOLD","before":"OPEN","reader":{"name":"ann"}}""")
  }

  def theTagPicksTheSubtype(): Unit = {
    holds(read("""{"id":1,"item":{"type":"Disc","title":"a"}}""").item.get.toString, "Disc(")
    loans.refuses("""{"id":1,"item":{"type":"Disc","tracks":100}}""", "$.item.tracks")
    loans.refuses("""{"id":1,"item":{"type":"Scroll"}}""", "$.item")
  }

  def jacksonsNameForASubtypeIsKept(): Unit = {
    loans.keeps("""{"id":1,"item":{"type":"disc","title":"a","tracks":9}}""")
    holds(read("""{"id":1,"item":{"type":"disc"}}""").item.get.toString, "Disc(")
  }

  def aSealedInterfaceIsAUnion(): Unit = {
    loans.keeps("""{"id":1,"fee":{"by":"Cash","coins":3}}""")
    holds(read("""{"id":1,"fee":{"by":"Cash"}}""").fee.get.toString, "Cash(")
    loans.refuses("""{"id":1,"fee":{"by":"Cheque"}}""", "$.fee")
    loans.refuses("""{"id":1,"state":"LOST"}""", "$.state")
  }

  def aFileThatIsListedAsJsonIsSentInParts(): Unit = {
    same((await(api.addCover(Some(file), Some(ann))), seen), ("stored", Some(ann)))
    holds(sentHeader("Content-Type"), "multipart/form-data")
  }

  // Spring labels a string or bytes as whatever the request prefers, and sends them unchanged.
  def aStringIsReadWithoutQuotes(): Unit = {
    same(await(api.addCover(Some(file))), "stored")
    val preferred = sentHeader("Accept").split("[,;]").head.replace("*/*", "text/plain")
    same(await(LoanControllerApi(answering(200, preferred, "stored")).addCover(Some(file))), "stored")
  }

  def bytesAreReadWithoutBase64(): Unit = {
    isFile(Binary.of(await(api.cover()).toArray))
    val preferred = sentHeader("Accept").split("[,;]").head.replace("*/*", "application/octet-stream")
    isFile(Binary.of(await(LoanControllerApi(answering(200, preferred, file)).cover()).toArray))
  }

  def aStreamingBodyIsAFile(): Unit = isFile(await(api.catalogue()))

  def aProblemIsTyped(): Unit = {
    val missing = answering(404, "application/problem+json", """{"type":"about:blank","status":404,"detail":"gone","shelf":7}""")
    same(errorOf(LoanControllerApi(missing).cover(), classOf[ProblemDetail]).detail, Some("gone"))
  }

  def theMockAnswers(): Unit = {
    val mocked = LoanControllerApi(mock.baseUrl)
    same(springdoc.Codec.validate(await(mocked.lend(ann, Loan(1L)))), Nil)
    assert(await(mocked.addCover(Some(file))).nonEmpty)
    assert(await(mocked.cover()).length > 0 && await(mocked.catalogue()).bytes.nonEmpty)
  }
}
