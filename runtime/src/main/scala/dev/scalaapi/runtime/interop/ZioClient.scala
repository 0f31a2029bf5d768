package dev.scalaapi.runtime.interop

import dev.scalaapi.runtime.client.{ApiFailure, ClientConfig, ScalaPage}
import dev.scalaapi.runtime.interop.EffectCall.Send
import dev.scalaapi.runtime.interop.ZioStreams.{attempt, succeed}
import dev.scalaapi.runtime.support.{FailureCases, Operation, OperationTable, ScalaClient}
import zio.stream.ZStream
import zio.{Chunk, Scope, Trace, ZIO}

/** Internal. The work behind a generated client for ZIO. The generated method states the type of what a call gives. */
final class ZioClient private (client: ScalaClient) {
  private implicit def trace: Trace = Trace.empty

  def call[A](operation: Operation, arguments: Any*): ZIO[Any, Throwable, A] =
    run(arguments)(EffectCall.plain(operation))

  def callWithResponse[A](operation: Operation, arguments: Any*): ZIO[Any, Throwable, A] =
    run(arguments)(EffectCall.withResponse(operation))

  def callOrFailure[E <: ApiFailure, A](
      cases: FailureCases[E],
      operation: Operation,
      arguments: Any*
  ): ZIO[Any, Throwable, Either[E, A]] =
    run(arguments)(EffectCall.orFailure(cases, operation))

  def open[A](operation: Operation, arguments: Any*): ZIO[Scope, Throwable, A] =
    hold(arguments)(EffectCall.plain(operation))

  def openWithResponse[A](operation: Operation, arguments: Any*): ZIO[Scope, Throwable, A] =
    hold(arguments)(EffectCall.withResponse(operation))

  def openOrFailure[E <: ApiFailure, A](
      cases: FailureCases[E],
      operation: Operation,
      arguments: Any*
  ): ZIO[Scope, Throwable, Either[E, A]] =
    hold(arguments)(EffectCall.orFailure(cases, operation))

  def stream[A](operation: Operation, arguments: Any*): ZStream[Any, Throwable, A] =
    ZStream.unwrapScoped[Any](open[ZStream[Any, Throwable, A]](operation, arguments: _*))

  def all[A](operation: Operation, arguments: Any*): ZStream[Any, Throwable, A] =
    pages[A, Any](None, operation, arguments: _*).mapConcatChunk(page => Chunk.fromIterable(page.items))

  def pages[A, B](
      from: Option[String],
      operation: Operation,
      arguments: Any*
  ): ZStream[Any, Throwable, ScalaPage[A, B]] =
    ZioStreams.items(EffectCall.pages[A, B](client, from, operation, arguments))

  def withConfig(change: ClientConfig => ClientConfig): ZioClient = new ZioClient(client.withConfig(change))

  private def run[A](arguments: Seq[Any])(send: Send[A]): ZIO[Any, Throwable, A] =
    if (EffectCall.hasUpload(arguments)) ZIO.scoped[Any](begin(arguments).flatMap(finish(_, client, send)))
    else ZioCalls.task(send(client, EffectCall.spread(arguments)))

  private def hold[A](arguments: Seq[Any])(send: Send[A]): ZIO[Scope, Throwable, A] = begin(arguments).flatMap { call =>
    val checked = ZStream.execute(attempt(call.checkOpen()))
    finish(call, call.holding(client, ZioStreams.of(_).concat(checked)), send)
  }

  private def begin(arguments: Seq[Any]): ZIO[Scope, Nothing, EffectCall] =
    ZIO.acquireRelease(succeed(new EffectCall(arguments)))(call => succeed(call.close())).tap { call =>
      call.upload.fold[ZIO[Scope, Nothing, Any]](ZIO.unit) { case (stream, isBytes, outlet) =>
        ZioStreams.pump(stream, isBytes, outlet).forkScoped
      }
    }

  private def finish[A](call: EffectCall, through: ScalaClient, send: Send[A]): ZIO[Any, Throwable, A] =
    ZioCalls.task(send(through, call.arguments)).mapErrorCause(_.map(call.explain))
}

object ZioClient {
  def apply(table: OperationTable, config: ClientConfig): ZioClient = new ZioClient(ScalaClient(table, config))
}
