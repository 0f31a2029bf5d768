package com.acme.demo

import scala.concurrent.Future
import scala.util.Try

import com.acme.demo.Exchanges._
import com.acme.demo.Loopback._
import com.acme.demo.gateway.api._
import com.acme.demo.gateway.model._
import com.acme.demo.gateway.server._
import dev.scalaapi.runtime.{Binary, Bytes, ItemStream}
import dev.scalaapi.runtime.server.{ApiServer, RequestContext}

object Apiary extends HivesService {
  def updateHive(name: String, hive: V1Hive, updateMask: Option[String], context: RequestContext): Future[V1Hive] = noted(name, hive)
  def watchHives(labels: Option[Map[String, String]], context: RequestContext): Future[ItemStream[V1Hive]] =
    noted(labels, ItemStream.of(java.util.List.of(V1Hive(), V1Hive(frames = Some(2L)))))
  def filterSound(body: V1Sound, context: RequestContext): Future[Binary] = echo(Binary.of(body.wave.get.toArray))
  def exportSounds(context: RequestContext): Future[Binary] = echo()
}

class GatewayChecks extends AutoCloseable {
  private val server = start(ApiServer.builder().serve(HivesService.routes(Apiary)))
  private val mock = start(ApiMain.mock())
  private val api = HivesApi(server.baseUrl, recording)
  private val Name = "yards/1/hives/2"
  private val hives = new Mirror("PATCH", s"${server.baseUrl}/v1/$Name")
  private val sound = V1Sound(Some(Bytes.of(file.bytes)))
  private def read(json: String): V1Hive = gateway.Serializer.deserialize[V1Hive](json).fold(sys.error, identity)

  def close(): Unit = List(server, mock).foreach(_.close())

  def aResourceNameKeepsItsSlashes(): Unit =
    same((await(api.updateHive(Name, V1Hive())), sent.uri.getRawPath, seen), (V1Hive(), s"/v1/$Name", Name))

  def aStreamHasAResultOnEachLine(): Unit = {
    val labels = Some(Map("site" -> "north"))
    same((itemsOf(api.watchHives(labels)).map(_.frames), seen), (List(None, Some(2L)), labels))
    same(sent.uri.getQuery, "labels[site]=north")
    val lines = answering(200, Json, "{\"result\":{\"frames\":3}}\n{\"error\":{\"code\":14,\"message\":\"smoke\"}}\n")
    val stream = await(HivesApi(lines).watchHives())
    same(stream.next().frames, Some(3L))
    holds(Try(stream.next()).failed.get.getMessage, "smoke")
  }

  def whatProtobufWritesIsKept(): Unit = {
    hives.keeps("""{"bees":"9007199254740993","frames":10,"mood":"CALM","queen":{"marked":true},"keeper":{"@type":"t/a.Keeper","age":3}}""")
    hives.refuses("""{"mood":"SLEEPY"}""", "$.mood")
  }

  def anUnsetMessageIsNull(): Unit = {
    val hive = read("""{"queen":null,"keeper":null}""")
    same((hive, hive.moodOrDefault), (V1Hive(), V1Mood.MOOD_UNSPECIFIED))
  }

  def anInt64InAStringIsALong(): Unit = {
    same(read("""{"bees":"9007199254740993"}""").bees, Some(9007199254740993L))
    hives.refuses("""{"bees":"many"}""", "$.bees")
  }

  def bytesGoUpAsBase64AndAnHttpBodyComesDownAsItIs(): Unit = {
    isFile(await(api.filterSound(sound)))
    same(sentBody, """{"wave":"/wDDKA0K"}""")
    isFile(await(api.exportSounds()))
    isFile(await(HivesApi(answering(200, "audio/wav", file)).exportSounds()))
  }

  def aStatusIsTypedAlsoForADownload(): Unit = {
    val missing = answering(404, Json, """{"code":5,"message":"none","details":[{"@type":"t/a.Hint","yard":1}]}""")
    val status = errorOf(HivesApi(missing).exportSounds(), classOf[RpcStatus])
    same((status.code, status.details.get.head.additionalProperties.keySet), (Some(5), Set("yard")))
  }

  def theMockAnswers(): Unit = {
    val mocked = HivesApi(mock.baseUrl)
    same(gateway.Codec.validate(await(mocked.updateHive(Name, V1Hive()))), Nil)
    assert(itemsOf(mocked.watchHives()).nonEmpty)
    assert(await(mocked.filterSound(sound)).bytes.nonEmpty && await(mocked.exportSounds()).bytes.nonEmpty)
  }
}
