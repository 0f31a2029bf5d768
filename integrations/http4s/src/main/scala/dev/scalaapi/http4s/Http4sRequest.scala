package dev.scalaapi.http4s

import java.util.{ArrayList, LinkedHashMap, Optional, List => JavaList}

import dev.scalaapi.runtime.Headers
import dev.scalaapi.runtime.interop.CatsFiber
import dev.scalaapi.runtime.server.engine.EngineRequest
import org.http4s.Request

/** An http4s request, as the API reads it. */
private final class Http4sRequest[F[_]](request: Request[F], fiber: RequestFiber[F], override val body: RequestBody[F])
    extends EngineRequest {
  override def method: String = request.method.name

  /** Without the prefix of a `Router`. */
  override def target: String = {
    val path = request.pathInfo.renderString
    val query = request.uri.query.renderString
    if (query.isEmpty) path else path + "?" + query
  }

  override def headers: Headers = {
    val all = new LinkedHashMap[String, JavaList[String]]
    request.headers.headers.foreach(each => all.computeIfAbsent(each.name.toString, _ => new ArrayList).add(each.value))
    Headers.copyOf(all)
  }

  override def header(name: String): JavaList[String] = {
    val lines = new ArrayList[String](1)
    request.headers.headers.foreach(each => each.name.toString.equalsIgnoreCase(name) && lines.add(each.value))
    lines
  }

  override def remoteAddress: String = request.remoteAddr.fold("")(_.toString)

  override def attribute(name: String): Optional[AnyRef] = name match {
    case CatsFiber.Attribute        => Optional.of(fiber)
    case ApiRoutes.RequestAttribute => Optional.of(request)
    case _                          => Optional.empty()
  }
}
