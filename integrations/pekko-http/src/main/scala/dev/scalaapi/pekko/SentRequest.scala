package dev.scalaapi.pekko

import dev.scalaapi.runtime.Headers
import dev.scalaapi.runtime.server.engine.EngineRequest
import java.util.Optional
import org.apache.pekko.http.scaladsl.model.headers.{`Raw-Request-URI`, `Timeout-Access`}
import org.apache.pekko.http.scaladsl.model.{AttributeKeys, ContentTypes, HttpProtocols, HttpRequest}
import org.apache.pekko.http.scaladsl.server.RequestContext
import scala.jdk.CollectionConverters._
import scala.jdk.OptionConverters._

/** A request of Pekko's, for the runtime. */
private final class SentRequest(context: RequestContext, override val method: String) extends EngineRequest {
  private val request = context.request

  override val target: String = Target.of(context)

  override val body: RequestBody = new RequestBody(request)(context.materializer)

  val caller: Caller = new Caller(request, body.ended)(context.materializer)

  /** Pekko keeps those about the body in the entity, and adds some of its own. */
  override lazy val headers: Headers = {
    val lines = new java.util.LinkedHashMap[String, java.util.List[String]]
    request.headers.foreach {
      case _: `Raw-Request-URI` | _: `Timeout-Access` =>
      case line => lines.computeIfAbsent(line.name, _ => new java.util.ArrayList[String](1)).add(line.value): Unit
    }
    def supply(name: String, value: String): Unit =
      if (!request.headers.exists(_.name.equalsIgnoreCase(name))) lines.put(name, List(value).asJava): Unit
    val entity = request.entity
    val hasType = entity.contentType != ContentTypes.NoContentType
    if (hasType) supply("Content-Type", entity.contentType.value)
    if (hasType || !entity.isKnownEmpty) entity.contentLengthOption match {
      case Some(length) => supply("Content-Length", length.toString)
      case None         => if (request.protocol == HttpProtocols.`HTTP/1.1`) supply("Transfer-Encoding", "chunked")
    }
    Headers.copyOf(lines)
  }

  override def remoteAddress(): String =
    request.attribute(AttributeKeys.remoteAddress).flatMap(_.toOption).fold("")(_.getHostAddress)

  override def attribute(name: String): Optional[AnyRef] = Option.when[AnyRef](name == SentRequest.Name)(request).toJava

  override def whenCallerLeaves(task: Runnable): Unit = caller.watch(task)
}

private object SentRequest {

  /** Of the attribute that holds Pekko's request. */
  val Name: String = classOf[HttpRequest].getName
}
