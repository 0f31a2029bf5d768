package dev.scalaapi.runtime.interop

import scala.concurrent.{ExecutionContext, Future}

import cats.effect.IO
import cats.effect.kernel.Async
import dev.scalaapi.runtime.support.CallFuture

/** Calls of a generated client as effects of cats-effect 3. Each run makes the call, and cancelling it ends the exchange.
  *
  * Pass the call itself. The effect fails for any other future, such as one made from the client's with `map`.
  */
object CatsCalls {
  def io[A](call: => Future[A]): IO[A] = async[IO, A](call)

  def async[F[_], A](call: => Future[A])(implicit effect: Async[F]): F[A] = effect.async { finish =>
    effect.delay {
      val started = CallFuture.of(call)
      started.onComplete(outcome => finish(outcome.toEither))(ExecutionContext.parasitic)
      Some(effect.delay(started.abandon()))
    }
  }
}
