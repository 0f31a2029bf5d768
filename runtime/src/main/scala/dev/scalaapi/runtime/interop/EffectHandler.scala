package dev.scalaapi.runtime.interop

import scala.concurrent.ExecutionContext
import scala.jdk.OptionConverters._
import scala.util.control.NonFatal

import dev.scalaapi.runtime.internal.server.exchange.ActiveRequest
import dev.scalaapi.runtime.internal.shape.Shape
import dev.scalaapi.runtime.support.{Call, OperationTable}

/** What the routes of both libraries do with streams. */
private[interop] object EffectHandler {

  /** The body of a request, in an option if it may be absent. */
  def body[A](call: Call, index: Int, asStream: AnyRef => AnyRef): A = (call.get[AnyRef](index) match {
    case option: Option[AnyRef @unchecked] => option.map(asStream)
    case body                              => asStream(body)
  }).asInstanceOf[A]

  /** The body of a reply. `start` runs the stream, of bytes or not, once the body is read. That may be never, as for HEAD. */
  def reply(operations: OperationTable, name: String, call: Call)(start: (Boolean, Outlet) => Any): AnyRef = {
    val responses = operations.operationsByName.get(name).responses
    val isBytes = responses.stream.noneMatch { each =>
      each.isSuccess && each.body != null && each.body.codec.shape.bare.isInstanceOf[Shape.StreamOf]
    }
    val outlet = new Outlet
    outlet.asked.foreach { _ =>
      try start(isBytes, outlet)
      catch { case NonFatal(refused) => outlet.fail(refused) }
    }(ExecutionContext.parasitic)
    if (isBytes) outlet.toBinary(lengthSetOn(call)) else outlet.toItems
  }

  private def lengthSetOn(call: Call): Option[Long] = call.context match {
    case request: ActiveRequest => request.responseHeaders.first("Content-Length").toScala.flatMap(_.toLongOption)
    case _                      => None
  }
}
