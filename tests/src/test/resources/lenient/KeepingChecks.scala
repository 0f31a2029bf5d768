package com.acme.demo

import java.io.{ByteArrayInputStream, ByteArrayOutputStream, ObjectInputStream, ObjectOutputStream, ObjectStreamClass}
import java.time.LocalDate

import scala.concurrent.Future

import com.acme.demo.Loopback._
import com.acme.demo.api.DefaultApi
import com.acme.demo.model._
import com.acme.demo.server.DefaultService
import dev.scalaapi.runtime.JsonValue
import dev.scalaapi.runtime.server.{ApiServer, RequestContext}
import dev.scalaapi.tests.client.RecordingServer
import org.json4s.{JInt, JString}

class KeepingChecks extends AutoCloseable {
  private val newer = new RecordingServer()
  private val api = DefaultApi(newer.url, recording)
  private val own = start(ApiServer.builder().serve(DefaultService.routes(new DefaultService {
    override def getConfig(filter: Option[Owner], page: Option[Long], context: RequestContext): Future[Config] = noted(filter, Config("a"))
    override def putConfig(body: Config, context: RequestContext): Future[Unit] = noted(body, ())
    override def putOwner(body: Owner, context: RequestContext): Future[Owner] = noted(body, body)
  })))

  def close(): Unit = { newer.close(); own.close() }

  private def quoted(json: String) = json.replace('\'', '"')
  private def get(json: String): Config = { newer.answer(200, quoted(json)); await(api.getConfig()) }
  private def puts(config: Config, json: String): Unit = {
    newer.answer(204, "")
    await(api.putConfig(config))
    same(JsonValue.parse(sentBody), JsonValue.parse(quoted(json)))
  }

  private val unknown = "'binaryData':{'k':'AA=='},'owners':[{'id':'1','role':null}],'source':{'phone':'1','ext':[2]}," +
    "'shape':{'kind':'Box','side':1,'depth':2},'sealed':{'id':'a','more':true}"
  private val unreadable = "'due':'soon','ports':[1,'x'],'limits':{'cpu':1,'mem':'lots'},'notes':{'at':'then','a':'b','c':[]}"

  def whatTheSpecLacksGoesBackAtAnyDepth(): Unit = {
    val config = get(s"{'name':'a',$unknown}")
    same(config.additionalProperties.keySet, Set("binaryData"))
    same(config.source.flatMap(_.as[Phone]).map(_.additionalProperties.keySet), Some(Set("ext")))
    puts(config.copy(name = "b"), s"{'name':'b',$unknown}")
    puts(get(s"{'name':1,$unknown}"), s"{'name':'1',$unknown}")
  }

  def thatHoldsOnceTheCodecIsUnrolled(): Unit =
    for (json <- List("""{"id":"1"}""", """{"id":"1","more":2}""", """{"more":2}"""))
      same(List.fill(3000)(Serializer.deserialize[Owner](json).map(Serializer.serialize(_))).distinct, List(Right(json)))

  def aCallerAddsOne(): Unit = {
    puts(Config("a", additionalProperties = Map("beta" -> JInt(1), "name" -> JString("b"))), "{'name':'a','beta':1}")
    val built = Config("a").asJava.toBuilder.putAdditionalProperty("beta", JsonValue.parse("1")).build()
    same(javadsl.Serializer.serialize(built), quoted("{'name':'a','beta':1}"))
    same(built.getAdditionalProperties.get("beta"), JsonValue.parse("1"))
  }

  def anUnreadableValueGoesBackAsItCame(): Unit = {
    val config = get(s"{'name':'a',$unreadable,'owners':[{'id':'1','since':0}],'source':{'mail':'m','since':'x'}}")
    same((config.due, config.ports, config.limits, config.additionalProperties), (None, Some(List(1L)), Some(Map("cpu" -> 1L)), Map()))
    val changed = config.copy(name = "b", owners = config.owners.map(_.map(_.copy(id = Some("2")))))
    puts(changed, s"{'name':'b',$unreadable,'owners':[{'id':'2','since':0}],'source':{'mail':'m','since':'x'}}")
    puts(afterJavaSerialization(get(s"{'name':'a',$unreadable}")), s"{'name':'a',$unreadable}")
  }

  def whatTheCallerSetsWins(): Unit = {
    val config = get("{'name':'a','due':'soon','ports':[1,'x'],'limits':{'cpu':1,'mem':'lots'}}")
    val set = config.copy(due = Some(LocalDate.of(2020, 1, 2)), ports = Some(List(2)), limits = config.limits.map(_ + ("disk" -> 3L)))
    puts(set, "{'name':'a','due':'2020-01-02','ports':[2],'limits':{'cpu':1,'mem':'lots','disk':3}}")
    puts(config.copy(limits = None, additionalProperties = Map.empty), "{'name':'a','ports':[1]}")
    val inJava = config.asJava.toBuilder.due(null).limits(null).additionalProperties(java.util.Map.of()).build()
    same(javadsl.Serializer.serialize(inJava), quoted("{'name':'a','ports':[1,'x']}"))
  }

  def onePartOfSeveralKeepsNoOldValueOfAnother(): Unit =
    for (name <- List("'1'", "1")) {
      val config = get(s"{'name':$name,'source':{'mail':'m','phone':'p','fax':'f'}}")
      val parts = config.source.collect { case Config.Source.Several(all) =>
        all.map {
          case Config.Source.Phone(phone) => Config.Source.Phone(phone.copy(phone = Some("q")))
          case other                      => other
        }
      }
      puts(config.copy(source = parts.map(Config.Source.Several(_))), "{'name':'1','source':{'mail':'m','phone':'q','fax':'f'}}")
    }

  def aServerKeepsThemButRefusesThemWhereTheSpecDoes(): Unit = {
    def put(json: String) = raw("PUT", s"${own.baseUrl}/config", quoted(json), "Content-Type", "application/json")
    same(put("{'name':'a','beta':1}").statusCode, 204)
    same(seen, Config("a", additionalProperties = Map("beta" -> JInt(1))))
    holds(put("{'name':'a','sealed':{'more':1}}").body, "$.sealed.more", "not allowed")
    same(raw("GET", s"${own.baseUrl}/config?id=1&page=2&other=3", "").statusCode, 200)
    same(seen, Some(Owner(Some("1"))))
  }

  def xmlKeepsThemToo(): Unit = {
    val xml = """<Owner rank="2"><id>1</id><team><name>a</name></team></Owner>"""
    holds(raw("PUT", s"${own.baseUrl}/owner", xml, "Content-Type", "application/xml").body, xml)
  }

  private def afterJavaSerialization(config: Config): Config = {
    val bytes = new ByteArrayOutputStream()
    new ObjectOutputStream(bytes).writeObject(config)
    val in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray)) {
      override def resolveClass(stored: ObjectStreamClass): Class[_] = Class.forName(stored.getName, false, classOf[Config].getClassLoader)
    }
    in.readObject().asInstanceOf[Config]
  }
}
