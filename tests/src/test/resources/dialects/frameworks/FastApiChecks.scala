package com.acme.demo

import java.time.{Duration, LocalTime}

import scala.concurrent.Future

import com.acme.demo.Exchanges._
import com.acme.demo.Loopback._
import com.acme.demo.fastapi.api._
import com.acme.demo.fastapi.model._
import com.acme.demo.fastapi.server._
import dev.scalaapi.runtime.{Binary, ItemStream}
import dev.scalaapi.runtime.server.{ApiServer, RequestContext}
import org.json4s.{JNull, JValue}

object Nursery extends DefaultService {
  def addPlantPlantsPost(body: Plant, light: Option[Light], bed: Option[List[Long]], context: RequestContext): Future[Plant] =
    noted((light, bed), body)

  def framePhotosPost(
      photo: Binary,
      details: Option[List[Binary]],
      thumbnail: Option[Binary],
      light: Option[Light],
      context: RequestContext
  ): Future[Binary] = echo(photo :: details.toList.flatten ++ thumbnail: _*)

  def herbsHerbsGet(context: RequestContext): Future[ItemStream[Herb]] =
    Future.successful(ItemStream.of(java.util.List.of(Herb(Herb.Kind.Spice))))

  def scanLabelsPost(name: String, scan: Binary, context: RequestContext): Future[JValue] = {
    isFile(scan)
    noted(name, JNull)
  }
}

class FastApiChecks extends AutoCloseable {
  private val server = start(ApiServer.builder().serve(DefaultService.routes(Nursery)))
  private val mock = start(ApiMain.mock())
  private val api = DefaultApi(server.baseUrl, recording)
  private val plants = new Mirror("POST", server.baseUrl + "/plants/")
  private def plantWith(more: String) = s"""{"name":"oak","nickname":null,"habit":{"kind":"tree"}$more}"""
  private def read(json: String): Plant = fastapi.Serializer.deserialize[Plant](json).fold(sys.error, identity)
  private val oak = read(plantWith(""))

  def close(): Unit = List(server, mock).foreach(_.close())

  def aChoiceWithNullIsThePlainType(): Unit = {
    val plant = read(plantWith(""","light":"shade","sown":null"""))
    same((plant.nickname, plant.light, plant.sown, plant.notes), (None, Some(Light.Shade), Some(None), None))
    same(oak.lightOrDefault, Light.Sun)
    same(await(api.addPlantPlantsPost(oak, Some(Light.Sun), Some(List(1L, 2L)))), oak)
    same((sent.uri.getQuery, seen), ("light=sun&bed=1&bed=2", (Some(Light.Sun), Some(List(1L, 2L)))))
  }

  def whatPydanticWritesIsKept(): Unit = {
    plants.keeps(plantWith(""","light":"sun","shelf":null,"sown":null,"water_at":null,"water_every":null,"notes":null"""))
    plants.keeps(plantWith(""","shelf":"7","sown":"2026-04-01T08:00:00Z","water_at":"06:30:00","notes":{"ph":6.5}"""))
    plants.keeps("""{"name":"dill","nickname":"d","habit":{"kind":"spice","edible":true},"shelf":7}""")
  }

  def timesAndDurationsHaveTheirTypes(): Unit = {
    val plant = read(plantWith(""","water_at":"06:30:00","water_every":"P2DT12H""""))
    same(plant.waterAt.flatten.map(_.toLocalTime), Some(LocalTime.of(6, 30)))
    same(plant.waterEvery.flatten.map(_.toDuration), Some(Duration.ofHours(60)))
    plants.keeps(plantWith(""","water_every":"P1Y51DT16H""""))
  }

  def aTagWithADefaultIsSent(): Unit =
    holds(fastapi.Serializer.serialize(oak.copy(habit = Plant.Habit.Tree(Tree()))), """"habit":{"kind":"tree"}""")

  def whatPydanticRefusesIsRefused(): Unit = {
    plants.refuses("""{"name":"oak","habit":{"kind":"tree"}}""", "nickname")
    plants.refuses("""{"name":"oak","nickname":"far too long","habit":{"kind":"tree"}}""", "$.nickname")
    plants.refuses("""{"name":"oak","nickname":null,"habit":{"kind":"moss"}}""", "$.habit")
    plants.refuses(plantWith(""","light":"dusk""""), "$.light")
    plants.refuses(plantWith(""","shelf":true"""), "$.shelf")
  }

  def aTimeWithoutAZoneNeedsALenientClient(): Unit = {
    val naive = answering(201, Json, plantWith(""","sown":"2026-04-01T08:00:00.250000""""))
    holds(failure(DefaultApi(naive).addPlantPlantsPost(oak)).getMessage, "$.sown", "lenient")
    val sown = await(DefaultApi(naive.withLenient(true).withDeviationListener(_ => ())).addPlantPlantsPost(oak)).sown
    same(sown.flatten.map(_.toString), Some("2026-04-01T08:00:00.250Z"))
  }

  def filesGoUpInBothSpellingsAndComeDown(): Unit = {
    isFile(await(api.framePhotosPost(file, Some(List(file, file)), Some(file), Some(Light.Sun))))
    same(seen, 4)
  }

  def aFormModelWithAFileIsSentInParts(): Unit = {
    same((await(api.scanLabelsPost("oak", file)), seen), (JNull, "oak"))
    holds(sentHeader("Content-Type"), "multipart/form-data")
  }

  def aGeneratorsItemsAreTyped(): Unit = same(itemsOf(api.herbsHerbsGet()).map(_.kind), List(Herb.Kind.Spice))

  def aValidationErrorIsTyped(): Unit = {
    val body = """{"detail":[{"type":"int_parsing","loc":["query","bed",0],"msg":"no number","input":"x"}]}"""
    val error = errorOf(DefaultApi(answering(422, Json, body)).addPlantPlantsPost(oak), classOf[HTTPValidationError])
    same(error.detail.get.head.loc.drop(1), List(ValidationError.Loc.Text("bed"), ValidationError.Loc.Integer(0L)))
  }

  def theMockAnswers(): Unit = {
    val mocked = DefaultApi(mock.baseUrl)
    same(fastapi.Codec.validate(await(mocked.addPlantPlantsPost(oak))), Nil)
    assert(itemsOf(mocked.herbsHerbsGet()).nonEmpty)
    assert(await(mocked.framePhotosPost(file)).bytes.nonEmpty)
    same(await(mocked.scanLabelsPostWithResponse("oak", file)).status, 200)
  }
}
