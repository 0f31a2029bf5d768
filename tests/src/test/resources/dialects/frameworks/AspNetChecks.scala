package com.acme.demo

import scala.concurrent.Future

import com.acme.demo.Exchanges._
import com.acme.demo.Loopback._
import com.acme.demo.aspnet.api._
import com.acme.demo.aspnet.model._
import com.acme.demo.aspnet.server._
import dev.scalaapi.runtime.Binary
import dev.scalaapi.runtime.server.{ApiServer, RequestContext}

object Hires extends ToolsService {
  def postTools(body: Tool, context: RequestContext): Future[Option[Tool]] = Future.successful(Some(body))
  def postManuals(cover: Binary, pages: List[Binary], context: RequestContext): Future[Binary] = echo(cover :: pages: _*)
  def putManuals(ownerName: Option[String], scan: Option[Binary], context: RequestContext): Future[Binary] = echo(scan.get)
}

class AspNetChecks extends AutoCloseable {
  private val server = start(ApiServer.builder().serve(ToolsService.routes(Hires)))
  private val mock = start(ApiMain.mock())
  private val api = ToolsApi(server.baseUrl, recording)
  private val tools = new Mirror("POST", server.baseUrl + "/tools")
  private val Tag = "\"$type\""
  private def toolWith(more: String) = s"""{"name":"saw","drive":{$Tag:"battery"},$more}"""
  private def read(json: String): Tool = aspnet.Serializer.deserialize[Tool](json).fold(sys.error, identity)
  private val saw = read(toolWith(""""days":2"""))

  def close(): Unit = List(server, mock).foreach(_.close())

  def whatSystemTextJsonWritesIsKept(): Unit = {
    tools.keeps(toolWith(""""days":2,"kilos":null,"wear":null,"aisle":3,"hire":{"by":"ann"}"""))
    tools.keeps(toolWith(s""""days":2,"kilos":1.5,"wear":"Worn","hire":{$Tag:"trade","firm":"f","by":"ann"}"""))
    same(read(toolWith(""""days":2,"wear":"New"""")).wear, Some(Some(Wear.New)))
    same(await(ToolsApi(answering(200, Json, "null")).postTools(saw)), None)
  }

  def aNumberIsANumberQuotedOrNot(): Unit = {
    val tool = read(toolWith(""""days":"2","kilos":"1.5""""))
    same((tool.days, tool.kilos), (2, Some(Some(1.5))))
    tools.refuses(toolWith(""""days":"99999999999""""), "$.days")
  }

  def theTagIsWrittenFirst(): Unit = {
    val written = tools.gives(s"""{"name":"saw","days":2,"drive":{"label":"a",$Tag:"mains"},"hire":{"by":"b",$Tag:"trade"}}""")
    holds(written, s""""drive":{$Tag:"mains",""", s""""hire":{$Tag:"trade",""")
  }

  def whatTheBinderRefusesIsRefused(): Unit = {
    tools.refuses("""{"name":"saw","days":2,"drive":{"label":"a"}}""", "$.drive")
    tools.refuses(s"""{"name":"saw","days":2,"drive":{$Tag:"steam"}}""", "$.drive")
    tools.refuses(toolWith(""""days":"two""""), "$.days")
    tools.refuses(toolWith(""""days":2,"wear":"Broken""""), "$.wear")
  }

  def anUnlistedTagIsNotTheBaseClass(): Unit =
    tools.refuses(toolWith(s""""days":2,"hire":{$Tag:"club","by":"ann"}"""), "$.hire")

  def aSubtypeIsItsOwnModelAndNoCopy(): Unit =
    same(saw.drive.asInstanceOf[Product].productElement(0).getClass, classOf[DriveBattery])

  def formFilesGoUpAndAStreamComesDown(): Unit = {
    isFile(await(api.postManuals(file, List(file, file))))
    same(seen, 3)
  }

  def aFormModelIsSentInPartsAndAFileResultIsAFile(): Unit = {
    isFile(await(api.putManuals(Some("ann"), Some(file))))
    holds(sentHeader("Content-Type"), "multipart/form-data")
  }

  def aValidationProblemIsTypedAlsoForADownload(): Unit = {
    val invalid = ToolsApi(answering(400, "application/problem+json", """{"status":400,"errors":{"Name":["short"]},"traceId":"0"}"""))
    for (call <- List(invalid.postTools(saw), invalid.postManuals(file, List(file))))
      same(errorOf(call, classOf[HttpValidationProblemDetails]).errors, Some(Map("Name" -> List("short"))))
  }

  def theMockAnswers(): Unit = {
    val mocked = ToolsApi(mock.baseUrl)
    same(aspnet.Codec.validate(await(mocked.postTools(saw)).get), Nil)
    assert(await(mocked.postManuals(file, List(file))).bytes.nonEmpty && await(mocked.putManuals(None, Some(file))).bytes.nonEmpty)
  }
}
