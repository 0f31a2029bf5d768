package dev.scalaapi.runtime.interop

import java.util.concurrent.Flow

import scala.concurrent.{blocking, ExecutionContext, Future, Promise}

import dev.scalaapi.runtime.client.{ApiFailure, ScalaPage}
import dev.scalaapi.runtime.internal.client.response.NoValue
import dev.scalaapi.runtime.support.{CallFuture, FailureCases, Format, Operation, ScalaClient}
import dev.scalaapi.runtime.{Binary, ItemStream, JsonCodec}

/** One run of a call of an effect's client: what it sends as a stream, and what it leaves open. */
private[interop] final class EffectCall(passed: Seq[Any]) {
  import EffectCall._

  private val outlet = new Outlet
  private val over = Promise[Unit]()

  /** The stream to run into the outlet, and whether it is one of bytes. */
  def upload: Option[(Any, Boolean, Outlet)] = passed.collectFirst { case Upload(Some(stream), isBytes, _, _) =>
    (stream, isBytes, outlet)
  }

  val arguments: Seq[Any] = spread(passed).map {
    case Upload(None, _, _, _)  => None
    case Upload(_, false, _, _) => outlet.toItems
    case Upload(_, true, mediaType, length) =>
      val content = outlet.toBinary(length)
      mediaType.fold(content)(content.withContentType)
    case other => other
  }

  /** If the caller's own stream broke the call off, its failure says more than the transport's. */
  def explain(failure: Throwable): Throwable = outlet.failure.getOrElse(failure)

  /** The client whose bodies stay open until [[close]]. One that is a whole stream or file is given as the library's stream. */
  def holding(client: ScalaClient, asStream: AnyRef => AnyRef): ScalaClient = client.presenting { body =>
    over.future.foreach(_ => release(body))(ExecutionContext.parasitic)
    body match {
      case _: ItemStream[_] | _: Binary => asStream(body)
      case _                            => body
    }
  }

  /** A closed stream ends as if it were whole, so this is asked at its end. */
  def checkOpen(): Unit =
    if (over.isCompleted) throw new IllegalStateException("the response was released before its stream had been read")

  def close(): Unit = {
    val _ = over.trySuccess(())
  }
}

private[interop] object EffectCall {
  type Send[A] = (ScalaClient, Seq[Any]) => Future[A]

  private val MayBeRead = Set(Format.BINARY, Format.MULTIPART, Format.JSON_LINES, Format.EVENTS)

  final case class Upload(stream: Option[Any], isBytes: Boolean, mediaType: Option[String], length: Option[Long])
  final case class Fields(values: Seq[Any])

  def plain[A](operation: Operation): Send[A] = sending(operation)(_.call(operation, _: _*))

  def withResponse[A](operation: Operation): Send[A] = sending(operation)(_.callWithResponse(operation, _: _*))

  def orFailure[E <: ApiFailure, A](cases: FailureCases[E], operation: Operation): Send[Either[E, A]] =
    sending(operation)(_.orFailure(cases).call(operation, _: _*))

  def pages[A, B](
      client: ScalaClient,
      from: Option[String],
      operation: Operation,
      arguments: Seq[Any]
  ): Flow.Publisher[ScalaPage[A, B]] = {
    val pager = client.pager[A, B](operation, spread(arguments): _*)
    from.fold(pager)(pager.from).pagePublisher
  }

  /** A call that sends a file or a stream may read it as it starts, as for a hook that signs it. The pool is told so. */
  private def sending[A](operation: Operation)(send: Send[A]): Send[A] =
    if (operation.body == null || !MayBeRead(operation.body.format)) send
    else (client, arguments) => blocking(send(client, arguments))

  def hasUpload(arguments: Seq[Any]): Boolean = arguments.exists(_.isInstanceOf[Upload])

  def spread(arguments: Seq[Any]): Seq[Any] = arguments match {
    case Seq(Fields(values)) => values
    case _                   => arguments
  }

  private def release(body: Any): Unit = body match {
    case none: NoValue   => release(none.content)
    case choice: Product => choice.productIterator.foreach(CallFuture.release)
    case _               => CallFuture.release(body)
  }
}

/** Internal. Marks the arguments of a generated method that are not passed on as they are. */
object EffectArguments {
  import EffectCall._

  /** `body` is a stream, or an option of one. */
  def items(body: Any): Any = Upload(optional(body), isBytes = false, None, None)

  def bytes(body: Any, mediaType: Option[String], length: Option[Long]): Any =
    Upload(optional(body), isBytes = true, mediaType, length)

  def fields[A <: AnyRef](request: A, codec: JsonCodec[A]): Any = Fields(ScalaClient.fieldsOf(request, codec))

  private def optional(body: Any): Option[Any] = body match {
    case option: Option[_] => option
    case _                 => Some(body)
  }
}
