package dev.scalaapi.ziohttp

import dev.scalaapi.runtime.Headers
import dev.scalaapi.runtime.interop.ZioRoutes
import dev.scalaapi.runtime.server.engine.EngineRequest
import java.util.{ArrayList, LinkedHashMap, Optional, List => JavaList}
import zio.Runtime
import zio.http.{Header, Request}

/** A request of ZIO HTTP, as the API reads it. */
private final class ZioRequest(request: Request, val target: String, val body: Upload) extends EngineRequest {
  @volatile private var runtime = Optional.empty[AnyRef]

  /** Handlers fork on the runtime of the request's fiber, and so see the `FiberRef`s that middleware has set. */
  def offer(ofFiber: Runtime[Any]): Unit = runtime = Optional.of(ofFiber)

  override def method: String = request.method.name

  override val headers: Headers = {
    val all = new LinkedHashMap[String, JavaList[String]]
    request.headers.foreach { header =>
      all.computeIfAbsent(header.headerName, _ => new ArrayList[String](1)).add(header.renderedValue)
    }
    // A request that was made in code has its type only on the body.
    for (mediaType <- request.body.contentType if !all.containsKey(Header.ContentType.name))
      all.put(Header.ContentType.name, JavaList.of(mediaType.asHeader.renderedValue))
    Headers.copyOf(all)
  }

  override def remoteAddress: String = request.remoteAddress.fold("")(_.getHostAddress)

  override def attribute(name: String): Optional[AnyRef] = name match {
    case ApiRoutes.RequestAttribute => Optional.of(request)
    case ZioRoutes.Attribute        => runtime
    case _                          => Optional.empty()
  }
}
