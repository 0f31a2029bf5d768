package com.acme.demo

import java.time.Duration
import java.util.UUID

import scala.concurrent.Future

import com.acme.demo.Exchanges._
import com.acme.demo.Loopback._
import com.acme.demo.swashbuckle.api._
import com.acme.demo.swashbuckle.model._
import com.acme.demo.swashbuckle.server._
import dev.scalaapi.runtime.{Binary, JsonDuration}
import dev.scalaapi.runtime.server.{ApiServer, RequestContext}

object Yard extends BoatsService {
  def postApiBoats(hull: Option[Hull], body: Option[Boat], context: RequestContext): Future[Boat] = noted(hull, body.get)

  def postApiBoatsPlans(sheets: Option[List[Binary]], hull: Option[Hull], context: RequestContext): Future[Binary] =
    echo(sheets.get: _*)
}

class SwashbuckleChecks extends AutoCloseable {
  private val server = start(ApiServer.builder().serve(BoatsService.routes(Yard)))
  private val mock = start(ApiMain.mock())
  private val api = BoatsApi(server.baseUrl, recording)
  private val boats = new Mirror("POST", server.baseUrl + "/api/Boats")
  private def read(json: String): Boat = swashbuckle.Serializer.deserialize[Boat](json).fold(sys.error, identity)

  def close(): Unit = List(server, mock).foreach(_.close())

  def plainJsonIsChosenAmongTheListedTypes(): Unit = {
    val boat = Boat(name = Some(None), hull = Some(Some(Hull.Steel)))
    same((await(api.postApiBoats(Some(Hull.Wood), Some(boat))), seen), (boat, Some(Hull.Wood)))
    same((sent.uri.getQuery, sentHeader("Content-Type"), sentBody), ("hull=0", Json, """{"name":null,"hull":1}"""))
    holds("^" + sentHeader("Accept"), "^" + Json)
  }

  def aSealedSubtypeHasItsParentsProperties(): Unit = {
    val json = """{"hull":null,"rig":{"discriminator":"Sloop","height":9.5,"jibs":2}}"""
    boats.keeps(json)
    same(read(json).rig.flatten.collect { case sloop: Sloop => sloop.jibs }, Some(Some(2)))
    boats.refuses("""{"rig":{"discriminator":"Sloop","keel":1}}""", "keel")
    boats.refuses("""{"rig":{"discriminator":"Raft"}}""", "$.rig")
    boats.refuses("""{"hull":2}""", "$.hull")
  }

  def flagsCombine(): Unit = {
    boats.keeps("""{"gear":5}""")
    boats.refuses("""{"gear":8}""", "$.gear")
  }

  def aDurationIsATimeSpan(): Unit = {
    same(swashbuckle.Serializer.serialize(Boat(inDock = Some(JsonDuration.of(Duration.ofHours(26))))), """{"inDock":"1.02:00:00"}""")
    same(read("""{"inDock":"01:30:00"}""").inDock.map(_.toDuration), Some(Duration.ofMinutes(90)))
  }

  def aGuidIsAUuid(): Unit = {
    val id = UUID.randomUUID()
    same(read(s"""{"id":"$id"}""").id, Some(id))
  }

  def filesGoUpAndComeDownWhateverTheirType(): Unit = {
    isFile(await(api.postApiBoatsPlans(Some(List(file, file)), Some(Hull.Steel))))
    same(seen, 2)
    isFile(await(BoatsApi(answering(200, "application/pdf", file)).postApiBoatsPlans(Some(List(file)))))
  }

  def aProblemIsTypedThoughItsMediaTypeIsNotListed(): Unit = {
    val missing = answering(404, "application/problem+json; charset=utf-8", """{"title":"Not Found","traceId":"0"}""")
    val problem = errorOf(BoatsApi(missing).postApiBoats(), classOf[ProblemDetails])
    same((problem.title, problem.additionalProperties.keySet), (Some(Some("Not Found")), Set("traceId")))
  }

  def theMockAnswers(): Unit = {
    val mocked = BoatsApi(mock.baseUrl)
    same(swashbuckle.Codec.validate(await(mocked.postApiBoats())), Nil)
    assert(await(mocked.postApiBoatsPlans(Some(List(file)))).bytes.nonEmpty)
  }
}
