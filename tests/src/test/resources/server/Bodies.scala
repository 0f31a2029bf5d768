package com.acme.demo

import scala.concurrent.duration._
import scala.concurrent.{Await, Future}

import com.acme.demo.api.DefaultApi
import com.acme.demo.model._
import com.acme.demo.server.DefaultService
import dev.scalaapi.runtime.server.RequestContext
import dev.scalaapi.runtime.{Binary, Bytes, ItemStream}

/** Each handler answers with what it got. */
object DefaultServiceImpl extends DefaultService {
  private def got(values: Any*): Future[String] = Future.successful(values.flatMap(shown).mkString(" "))

  private def shown(value: Any): List[String] = value match {
    case file: Binary       => List(s"[${file.text}]")
    case bytes: Bytes       => List(s"[${new String(bytes.toArray, "UTF-8")}]")
    case all: Option[_]     => all.toList.flatMap(shown)
    case all: Iterable[_]   => all.toList.flatMap(shown)
    case other              => List(s"[$other]")
  }

  override def upload(
      note: Option[String],
      title: Option[String],
      code: Option[Bytes],
      file: Option[Binary],
      photos: Option[List[Binary]],
      sheet: Option[Binary],
      clip: Option[Binary],
      context: RequestContext
  ): Future[String] = got(note, title, code, file, photos, sheet, clip)

  override def replace(body: Binary, context: RequestContext): Future[String] = got(body)
  override def table(body: String, context: RequestContext): Future[String] = got(body)
  override def folder(body: FolderRequest, context: RequestContext): Future[String] = got(body.cover)
  override def related(meta: String, file: Binary, context: RequestContext): Future[String] = got(meta, file)
  override def getRelated(context: RequestContext): Future[Bundle] = Future.successful(Bundle("m", Binary.utf8("ff")))
  override def pages(body: List[Binary], context: RequestContext): Future[String] = got(body)
  override def patchOwner(body: OwnerPatch, context: RequestContext): Future[String] = got(body)
  override def shop(body: Shop, context: RequestContext): Future[Shop] = Future.successful(body)

  override def log(body: ItemStream[Address], context: RequestContext): Future[String] = {
    val cities = List.newBuilder[String]
    body.foreach(address => cities += address.city)
    got(cities.result())
  }
}

object BodyCalls {
  private def await[A](future: Future[A]): A = Await.result(future, 60.seconds)

  def uploadWithoutLabels(url: String): String = {
    val file = Some(Binary.utf8("123456789"))
    await(DefaultApi(url).upload(file = file, photos = Some(List(Binary.utf8("png"))), sheet = file, clip = file))
  }

  def getRelated(url: String): String = {
    val bundle = await(DefaultApi(url).getRelated())
    bundle.meta + " " + bundle.file.text
  }

  def faultsOf(content: String): String = Codec.validate(Bundle("m", Binary.utf8(content))).toString
}
