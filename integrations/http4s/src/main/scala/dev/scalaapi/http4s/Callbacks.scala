package dev.scalaapi.http4s

import java.util.concurrent.CompletableFuture

import cats.effect.kernel.Async
import cats.syntax.all._

private object Callbacks {

  /** Unlike `fromCompletableFuture`, cancelling this leaves the future as it is, and never waits for it. */
  def awaiting[F[_], A](future: CompletableFuture[A])(implicit F: Async[F]): F[A] =
    F.async { finish =>
      F.delay(future.whenComplete((value, failure) => finish(Option(failure).toLeft(value)))).as(Some(F.unit))
    }
}
