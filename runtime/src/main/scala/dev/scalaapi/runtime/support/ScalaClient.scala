package dev.scalaapi.runtime.support

import scala.concurrent.Future

import dev.scalaapi.runtime.JsonCodec
import dev.scalaapi.runtime.client.{ApiFailure, ApiResponse, ApiResponseWithHeaders, ClientConfig, ScalaPager}
import dev.scalaapi.runtime.internal.client.Caller
import dev.scalaapi.runtime.internal.client.paging.PagedCall
import dev.scalaapi.runtime.internal.client.response.{CallResult, NoValue}
import dev.scalaapi.runtime.internal.http.values.HeaderModels

/** The work behind a generated Scala client. The generated method states the type of what a call gives. */
final class ScalaClient private (caller: Caller, show: AnyRef => AnyRef) {
  private def this(caller: Caller) = this(caller, identity[AnyRef](_))

  def call[A](operation: Operation, arguments: Any*): Future[A] =
    start(operation, arguments)(result => NoValue.orAbandon(bodyOf(result)))

  def callWithResponse[R](operation: Operation, arguments: Any*): Future[R] = start(operation, arguments) { result =>
    val model = operation.responseHeaders
    if (model == null) new ApiResponse(result.status, result.headers, bodyOf(result), result.deviations, result.rawBody)
    else
      new ApiResponseWithHeaders[AnyRef, AnyRef](
        result.status,
        result.headers,
        bodyOf(result),
        () => HeaderModels.read(model, result.headers),
        result.deviations,
        result.rawBody
      )
  }

  /** As `call`, for a request object. Generated code has no way to splice arguments that every Scala takes quietly. */
  def send[A, Q <: AnyRef](operation: Operation, request: Q, codec: JsonCodec[Q]): Future[A] =
    call(operation, argumentsOf(request, codec): _*)

  def sendWithResponse[R, Q <: AnyRef](operation: Operation, request: Q, codec: JsonCodec[Q]): Future[R] =
    callWithResponse(operation, argumentsOf(request, codec): _*)

  def pager[A, B](operation: Operation, arguments: Any*): ScalaPager[A, B] =
    new ScalaPager(new PagedCall(caller, operation, arguments.toArray[Any].asInstanceOf[Array[AnyRef]]))

  def pagerFor[A, B, Q <: AnyRef](operation: Operation, request: Q, codec: JsonCodec[Q]): ScalaPager[A, B] =
    pager(operation, argumentsOf(request, codec): _*)

  def orFailure[F <: ApiFailure](cases: FailureCases[F]): ScalaClient.OrFailure[F] =
    new ScalaClient.OrFailure(this, cases)

  /** The arguments that a request object holds. */
  def argumentsOf[A <: AnyRef](request: A, codec: JsonCodec[A]): Seq[Any] = ScalaClient.fieldsOf(request, codec)

  def withConfig(change: ClientConfig => ClientConfig): ScalaClient = new ScalaClient(caller.withConfig(change(_)))

  def asJava: JavaClient = new JavaClient(caller)

  /** A copy that shows each body to the function, and gives what that does. */
  private[runtime] def presenting(change: AnyRef => AnyRef): ScalaClient = new ScalaClient(caller, change)

  private def start[A](operation: Operation, arguments: Seq[Any])(present: CallResult => AnyRef): Future[A] = {
    val call = caller.callAsync[AnyRef](operation, () => arguments.toArray[Any].asInstanceOf[Array[AnyRef]], present(_))
    new CallFuture(call).asInstanceOf[Future[A]]
  }

  private def bodyOf(result: CallResult): AnyRef =
    if (result.value == null) scala.runtime.BoxedUnit.UNIT else show(result.value)
}

object ScalaClient {
  def apply(table: OperationTable, config: ClientConfig): ScalaClient = new ScalaClient(new Caller(table, config))

  def fromJava(facade: ClientFacade): ScalaClient = new ScalaClient(ClientFacade.callerOf(facade))

  /** Makes calls that give their declared failures as values. */
  final class OrFailure[F <: ApiFailure] private[ScalaClient] (client: ScalaClient, cases: FailureCases[F]) {
    def call[A](operation: Operation, arguments: Any*): Future[Either[F, A]] =
      CallFuture.of(client.call[A](operation, arguments: _*)).either(cases.from)

    def send[A, Q <: AnyRef](operation: Operation, request: Q, codec: JsonCodec[Q]): Future[Either[F, A]] =
      call(operation, client.argumentsOf(request, codec): _*)
  }

  private[runtime] def fieldsOf[A <: AnyRef](request: A, codec: JsonCodec[A]): Seq[Any] =
    JavaClient.slotsOf(codec, request).toSeq
}
