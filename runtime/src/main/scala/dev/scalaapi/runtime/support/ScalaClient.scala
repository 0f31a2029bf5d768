package dev.scalaapi.runtime.support

import scala.concurrent.Future

import dev.scalaapi.runtime.JsonCodec
import dev.scalaapi.runtime.client.{ApiResponse, ApiResponseWithHeaders, ClientConfig}
import dev.scalaapi.runtime.internal.client.{Caller, Outcome}
import dev.scalaapi.runtime.internal.http.HeaderModels
import dev.scalaapi.runtime.internal.json.ObjectMachinery

/** The work behind a generated Scala client. The generated method states the type of what a call gives. */
final class ScalaClient private (caller: Caller) {

  def call[A](operation: Operation, arguments: Any*): Future[A] = start(operation, arguments)(bodyOf)

  def callWithResponse[R](operation: Operation, arguments: Any*): Future[R] = start(operation, arguments) { outcome =>
    val model = operation.responseHeaders
    if (model == null) new ApiResponse(outcome.status, outcome.headers, bodyOf(outcome))
    else
      new ApiResponseWithHeaders[AnyRef, AnyRef](
        outcome.status,
        outcome.headers,
        bodyOf(outcome),
        () => HeaderModels.read(model, outcome.headers)
      )
  }

  /** The arguments that a request object holds. */
  def argumentsOf[A <: AnyRef](request: A, codec: JsonCodec[A]): Seq[Any] =
    JavaClient.slotsOf(codec.asInstanceOf[ObjectMachinery[_]], request).toSeq

  def asJava: JavaClient = new JavaClient(caller)

  private def start[A](operation: Operation, arguments: Seq[Any])(present: Outcome => AnyRef): Future[A] = {
    val call = caller.callAsync[AnyRef](operation, () => arguments.toArray[Any].asInstanceOf[Array[AnyRef]], present(_))
    new CallFuture(call).asInstanceOf[Future[A]]
  }

  private def bodyOf(outcome: Outcome): AnyRef =
    if (outcome.value == null) scala.runtime.BoxedUnit.UNIT else outcome.value
}

object ScalaClient {
  def apply(table: OperationTable, config: ClientConfig): ScalaClient = new ScalaClient(new Caller(table, config))

  def fromJava(facade: ClientFacade): ScalaClient = new ScalaClient(ClientFacade.callerOf(facade))
}
