package com.acme.demo

import java.time.LocalDate
import java.util.concurrent.CompletableFuture

import scala.concurrent.Future

import com.acme.demo.Loopback._
import com.acme.demo.api.DefaultApi
import com.acme.demo.model._
import com.acme.demo.server.{ApiMain, DefaultService}
import dev.scalaapi.runtime.client._
import dev.scalaapi.runtime.server.{ApiServer, RequestContext}
import dev.scalaapi.runtime.{Binary, Bytes, Headers}

object Echo extends DefaultService {
  def listPets(context: RequestContext): Future[List[Pet]] = Future.successful(List(Pet(1, "a"), Pet(2, "b")))
  def addPet(body: Pet, context: RequestContext): Future[Pet] =
    if (body.id == 0) Future.failed(DefaultService.Errors.addPetConflict(Note("known"))) else noted(body, body)
  def addNote(body: Note, context: RequestContext): Future[Note] = noted(body, body)
  def addFeed(body: Feed, context: RequestContext): Future[Feed] = noted(body, body)
  def addShelter(body: Shelter, context: RequestContext): Future[Shelter] = noted(body, body)
  def addAnimal(body: Animal, context: RequestContext): Future[Animal] = noted(body, body)
  def addReport(body: Report, context: RequestContext): Future[Report] = noted(body, body)
  def getRaw(context: RequestContext): Future[String] = Future.successful("<any/>")
}

class XmlChecks extends AutoCloseable {
  private val scalaServer = start(ApiServer.builder().serve(DefaultService.routes(Echo)))
  private val javaServer = start(ApiServer.builder().serve(javadsl.server.DefaultService.routes(new JavaShelter)))
  private val mock = start(ApiMain.mock())
  private val firstMock = start(first.server.ApiMain.mock())
  private val url = scalaServer.baseUrl
  private val Xml = "application/xml"
  private val inXml = recording.withRequestType(Xml).withResponseType(Xml)
  private val api = DefaultApi(url, inXml)
  private val Declaration = """<?xml version="1.0" encoding="UTF-8"?>"""
  private val IsNil = """xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true""""

  def close(): Unit = List(scalaServer, javaServer, mock, firstMock).foreach(_.close())

  private def roundTrip[A](value: A, call: A => Future[A], lines: String*): Unit = {
    val answer = await(call(value))
    same(sentBody, Declaration + lines.mkString)
    same((seen, answer), (value, value))
  }

  private def refused(path: String, body: String, parts: String*): Unit = {
    val response = raw("POST", url + path, body, "Content-Type", if (path == "/shelter") "text/xml" else Xml)
    same(response.statusCode, 400)
    holds(response.body, parts: _*)
  }

  private def answering(body: String, contentType: String = Xml): ClientConfig = {
    val response = ClientResponse.of(200, Headers.of("Content-Type", contentType), Binary.utf8(body))
    inXml.withTransport((_, _) => CompletableFuture.completedFuture(response))
  }

  def namesAttributesAndWrappersAreFollowed(): Unit = roundTrip[Pet](
    Pet(7, " R&<x> ", Some(List("a", "")), Some(List(Tag(Some(1.5), "soft"), Tag(None, ""))), Some(Pet.Free), Some(None)),
    api.addPet(_),
    """<pet id="7"><name> R&amp;&lt;x&gt; </name><photos><photo>a</photo><photo/></photos>""",
    s"""<tag weight="1.5">soft</tag><tag/><status>free</status><born $IsNil/></pet>"""
  )

  def namespacesAndNodeTypesAreFollowed(): Unit = {
    val page = Feed.Page(Some("<b>]]></b>"))
    roundTrip[Feed](
      Feed(Some("en"), Some(3), Some(List(1, 2)), Some("Long"), Some("Short"), List("l"), Some(page), Some(Feed.Paging(2))),
      api.addFeed(_),
      """<feed xmlns="urn:feed" xml:lang="en" xmlns:ns1="urn:rank" ns1:rank="3" sizes="1 2"><title>Long</title>""",
      """<m:title xmlns:m="urn:media">Short</m:title><m:link xmlns:m="urn:media">l</m:link>""",
      "<page><![CDATA[<b>]]]]><![CDATA[></b>]]></page><next>2</next></feed>"
    )
    roundTrip[Feed](Feed(rank = None, links = Nil), api.addFeed(_), """<feed xmlns="urn:feed"/>""")
  }

  def aNamespaceCountsAndItsPrefixDoesNot(): Unit = {
    val sent = """<f:feed xmlns:f="urn:feed" xmlns:x="urn:media" xmlns:y="urn:other">
                 |  <y:title>Other</y:title> <x:title>Short</x:title> <f:title>Long</f:title> <link>no</link>
                 |  <page>
                 |    <![CDATA[<p>]]>
                 |  </page>
                 |</f:feed>""".stripMargin
    val read = await(DefaultApi(url, answering(sent)).addFeed(Feed(rank = None, links = Nil)))
    same(read, Feed(None, None, None, Some("Long"), Some("Short"), Nil, Some(Feed.Page(Some("<p>")))))
  }

  def theNameOfAnElementChoosesTheBranch(): Unit = {
    val (cat, dog) = (Animal.Cat(Cat(Some("a"))), Animal.Dog(Dog(Some("a"))))
    roundTrip[Animal](dog, api.addAnimal(_), "<dog><name>a</name></dog>")
    roundTrip[Shelter](
      Shelter(animals = Some(List(dog, cat, dog)), room = Some(Shelter.Room.Integer(12))),
      api.addShelter(_),
      "<Shelter><dog><name>a</name></dog><cat><name>a</name></cat><dog><name>a</name></dog><room>12</room></Shelter>"
    )
  }

  def discriminatorsAndContentChooseTheBranch(): Unit = {
    roundTrip[Shelter](
      Shelter(
        pen = Some(Tank("Tank", Some(80))),
        gift = Some(Shelter.Gift.Cash(Cash(3))),
        room = Some(Shelter.Room.Text("attic")),
        path = Some(Path.Right(model.Right(Some(1), Some(Path.Left(model.Left(Some(2)))))))
      ),
      api.addShelter(_),
      """<Shelter><Pen kind="Tank"><litres>80</litres></Pen><gift><Cash><by>Cash</by><coins>3</coins></Cash></gift>""",
      "<room>attic</room><Path><Right><right>1</right><Path><Left><left>2</left></Left></Path></Right></Path></Shelter>"
    )
    refused("/shelter", """<Shelter><Pen kind="Cage"/></Shelter>""", "pen.kind", "Cage")
    refused("/shelter", "<Shelter><gift><Cash><by>Cheque</by></Cash></gift></Shelter>", "gift.by", "Cheque")
  }

  def aValueOfSeveralBranchesLosesNothing(): Unit = {
    for (
      both <- List(
        "<Shelter><Path><Left><left>1</left></Left><Right><right>2</right></Right></Path></Shelter>",
        "<Shelter><Trail><up>1</up><down>2</down></Trail></Shelter>"
      )
    ) {
      val answer = raw("POST", url + "/shelter", both, "Content-Type", "text/xml").body
      same(raw("POST", url + "/shelter", answer, "Content-Type", "text/xml").body, answer)
      holds(answer, ">1</", ">2</")
    }
  }

  def nestedUnionsAreNotTriedOverAndOver(): Unit = {
    val deep = "<Shelter><Trail>" + "<down>1</down><Trail>" * 100 + "<up>1</up>" + "</Trail>" * 100 + "</Trail></Shelter>"
    same(raw("POST", url + "/shelter", deep, "Content-Type", "text/xml").body, Declaration + deep)
  }

  def mapsNestedListsAndFreeFormValuesRoundTrip(): Unit = roundTrip[Shelter](
    Shelter(
      home = Some(Address(Some("a"))),
      office = Some(Address()),
      stock = Some(Map("hay" -> 1L, "1 _x" -> 2L)),
      aliases = Some(Map("rex" -> List("a", "b"))),
      grid = Some(List(List(1L, 2L), Nil)),
      logo = Some(Bytes.of(Array[Byte](104, 105))),
      extra = Parser.parse("""{"@id":"1","n":["a","b"]}""").toOption
    ),
    api.addShelter(_),
    "<Shelter><home><city>a</city></home><office/><stock><hay>1</hay><_x0031__x0020__x005F_x>2</_x0031__x0020__x005F_x></stock>",
    "<aliases><rex>a</rex><rex>b</rex></aliases><grid><cell>1</cell><cell>2</cell></grid><grid/><logo>aGk=</logo>",
    """<extra id="1"><n>a</n><n>b</n></extra></Shelter>"""
  )

  def aTupleOrdersElementsAndText(): Unit = roundTrip[Report](
    List(ReportItem.Text("Up by "), ReportItem.Integer(4), ReportItem.Text("5")),
    api.addReport(_),
    "<Report>Up by <count>4</count><unit>5</unit></Report>"
  )

  def jsonStaysTheDefaultAndTheServerNegotiates(): Unit = {
    await(DefaultApi(url, recording).addPet(Pet(1, "a")))
    same((sentHeader("Content-Type"), sentHeader("Accept").takeWhile(_ != ',')), ("application/json", "application/json"))
    val all = raw("GET", url + "/pets", "", "Accept", Xml)
    same(header(all, "Content-Type"), Xml)
    same(all.body, Declaration + """<all><pet id="1"><name>a</name></pet><pet id="2"><name>b</name></pet></all>""")
    same(await(api.listPets()), List(Pet(1, "a"), Pet(2, "b")))
    holds(raw("GET", url + "/pets", "").body, """[{"id":1""")
    same(await(api.getRaw()), "<any/>")
  }

  def directionsAndDeclaredErrorsHold(): Unit = {
    same(await(api.addPet(Pet(1, "a", secret = Some("s")))), Pet(1, "a"))
    holds(sentBody, "<secret>s</secret>")
    same(failure(api.addPet(Pet(0, "a"))).asInstanceOf[ApiException].error(classOf[Note]).get, Note("known"))
  }

  def theServerValidatesAsItDoesJson(): Unit = {
    refused("/pets", s"""<pet id="x"><name>${"a" * 21}</name><status>lost</status></pet>""", "id", "at most 20", "lost")
    refused("/pets", "<pet><id>1</id><name>a</name></pet>", "id", "missing")
    refused("/pets", """<pet id="1"><name>a</name><name>b</name></pet>""", "given twice")
    refused("/pets", """<pet id="1"><name><b>a</b></name></pet>""", "expected a string, got an object")
    refused("/pets", """<pet id="1"><name/><photos><url>a</url></photos></pet>""", "expected the element", "photo")
    refused("/shelter", "<Shelter><home>Oslo</home></Shelter>", "expected an object, got a string")
    refused("/notes", "<Memo><title>a</title></Memo>", "expected the element", "Note")
    refused("/notes", "<Note><title>a</title><other/></Note>", "other", "not allowed")
    refused("/animal", "<cow/>", "element")
    same(raw("POST", url + "/animal", "<Animal/>", "Content-Type", Xml).statusCode, 200)
    refused("/notes", "<Note><title>a</Note>", "malformed XML at 1:")
    refused("/notes", """<!DOCTYPE Note [<!ENTITY a "b">]><Note><title>&a;</title></Note>""", "DOCTYPE")
    refused("/shelter", "<Shelter>" + "<a>" * 600 + "</a>" * 600 + "</Shelter>", "more than 512 levels")
  }

  def aClientReadsWhatServicesSend(): Unit = {
    val sent = """<ArrayList><item id=" +01 " other="x"><name>a</name><born> 2026-03-03 </born><status/><new/></item></ArrayList>"""
    val expected = Pet(1, "a", born = Some(Some(LocalDate.of(2026, 3, 3))))
    same(await(DefaultApi(url, answering(sent, "text/xml")).listPets()), List(expected))
    val note = DefaultApi(url, answering("<Note><seen>1</seen><title/></Note>")).addNote(Note("a"))
    same(await(note), Note("", Some(true)))
  }

  def aLenientClientRepairsXmlToo(): Unit = {
    val config = answering("""<pet id="1"><born>never</born></pet>""")
    holds(failure(DefaultApi(url, config).addPet(Pet(1, "a"))).getMessage, "the body does not decode: $.born")
    same(await(DefaultApi(url, config.withLenient(true)).addPet(Pet(1, "a"))), Pet(1, "", born = Some(None)))
  }

  def javaClientsAndServicesSpeakIt(): Unit = same(JavaShelter.call(javaServer.baseUrl), "a<b true")

  def aJavaClientConvertsUnderEitherName(): Unit = {
    val facade = javadsl.api.DefaultApi.create(url)
    val byAll = { import JavaConverters._; facade.asScala }
    val byName = { import JavaConverters.fromDefaultApi; facade.asScala }
    val byAlias = { import JavaConverters.toDefaultApi; facade.asScala }
    same(List(byAll, byName, byAlias).map(client => await(client.getRaw())), List.fill(3)("<any/>"))
  }

  def theMockAnswersInXml(): Unit = {
    val client = DefaultApi(mock.baseUrl, inXml)
    assert(await(client.listPets()).nonEmpty)
    assert(await(client.addShelter(Shelter())).animals.nonEmpty)
    same(await(client.addReport(Nil)).size, 3)
  }

  def editionOneKeepsItsTextAndGainsAMethod(): Unit = {
    val old = first.api.DefaultApi(url, recording)
    same(await(old.addNote("<Note><title>a</title></Note>")), Declaration + "<Note><title>a</title></Note>")
    same(await(old.addNoteAsXml(first.model.Note("b"))), first.model.Note("b"))
    same(await(first.api.DefaultApi(url, inXml).addPet(first.model.Pet(1, "a"))).name, "a")
    holds(sentBody, """<pet id="1">""")
    assert(await(first.api.DefaultApi(firstMock.baseUrl).addNoteAsXml(first.model.Note("b"))).title.nonEmpty)
  }
}
