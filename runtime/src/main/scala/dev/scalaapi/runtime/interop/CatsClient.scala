package dev.scalaapi.runtime.interop

import cats.effect.kernel.{Async, Resource}
import dev.scalaapi.runtime.client.{ApiFailure, ClientConfig, ScalaPage}
import dev.scalaapi.runtime.interop.EffectCall.Send
import dev.scalaapi.runtime.support.{FailureCases, Operation, OperationTable, ScalaClient}
import fs2.{Chunk, Stream}

/** Internal. The work behind a generated client for cats-effect. The generated method states the type of what a call gives. */
final class CatsClient[F[_]] private (client: ScalaClient)(implicit F: Async[F]) {
  def call[A](operation: Operation, arguments: Any*): F[A] =
    run(arguments)(EffectCall.plain(operation))

  def callWithResponse[A](operation: Operation, arguments: Any*): F[A] =
    run(arguments)(EffectCall.withResponse(operation))

  def callOrFailure[E <: ApiFailure, A](
      cases: FailureCases[E],
      operation: Operation,
      arguments: Any*
  ): F[Either[E, A]] =
    run(arguments)(EffectCall.orFailure(cases, operation))

  def open[A](operation: Operation, arguments: Any*): Resource[F, A] =
    hold(arguments)(EffectCall.plain(operation))

  def openWithResponse[A](operation: Operation, arguments: Any*): Resource[F, A] =
    hold(arguments)(EffectCall.withResponse(operation))

  def openOrFailure[E <: ApiFailure, A](
      cases: FailureCases[E],
      operation: Operation,
      arguments: Any*
  ): Resource[F, Either[E, A]] =
    hold(arguments)(EffectCall.orFailure(cases, operation))

  def stream[A](operation: Operation, arguments: Any*): Stream[F, A] =
    CatsStreams.flatten(Stream.resource(open[Stream[F, A]](operation, arguments: _*)))

  def all[A](operation: Operation, arguments: Any*): Stream[F, A] =
    pages[A, Any](None, operation, arguments: _*).map(page => Chunk.from(page.items)).unchunks

  def pages[A, B](from: Option[String], operation: Operation, arguments: Any*): Stream[F, ScalaPage[A, B]] =
    CatsStreams.items(EffectCall.pages[A, B](client, from, operation, arguments))

  def withConfig(change: ClientConfig => ClientConfig): CatsClient[F] = new CatsClient(client.withConfig(change))

  private def run[A](arguments: Seq[Any])(send: Send[A]): F[A] =
    if (EffectCall.hasUpload(arguments)) begin(arguments).use(call => finish(call, client, send))
    else CatsCalls.async(send(client, EffectCall.spread(arguments)))

  private def hold[A](arguments: Seq[Any])(send: Send[A]): Resource[F, A] = begin(arguments).evalMap { call =>
    val checked = Stream.exec(F.delay(call.checkOpen()))
    finish(call, call.holding(client, CatsStreams.of[F](_) ++ checked), send)
  }

  private def begin(arguments: Seq[Any]): Resource[F, EffectCall] =
    Resource.make(F.delay(new EffectCall(arguments)))(call => F.delay(call.close())).flatMap { call =>
      call.upload.fold(Resource.pure[F, EffectCall](call)) { case (stream, isBytes, outlet) =>
        F.background(CatsStreams.pump[F](stream, isBytes, outlet)).map(_ => call)
      }
    }

  private def finish[A](call: EffectCall, through: ScalaClient, send: Send[A]): F[A] =
    F.handleErrorWith(CatsCalls.async(send(through, call.arguments)))(failure => F.raiseError(call.explain(failure)))
}

object CatsClient {
  def apply[F[_]: Async](table: OperationTable, config: ClientConfig): CatsClient[F] =
    new CatsClient(ScalaClient(table, config))
}
