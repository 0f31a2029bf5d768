package dev.scalaapi.http4s

import java.util.concurrent.CompletableFuture

import cats.effect.kernel.{Async, Fiber}
import cats.effect.std.{Dispatcher, Queue, Supervisor}
import cats.effect.std.unsafe.UnboundedQueue
import cats.syntax.all._
import dev.scalaapi.runtime.interop.CatsFiber

/** Starts the work of one request in children of its fiber, which inherit its locals. A shared `Dispatcher` would lose them. */
private final class RequestFiber[F[_]] private (
    orders: UnboundedQueue[F, Option[F[Unit]]],
    supervisor: Supervisor[F],
    dispatcher: Dispatcher[F]
)(implicit val effect: Async[F])
    extends CatsFiber[F] {
  // Guarded by this.
  private var isClosed = false

  /** Starts what is ordered until the future completes. Cancelling this leaves both as they are. */
  def runUntil[A](result: CompletableFuture[A]): F[A] =
    effect.delay(result.whenComplete((_, _) => orders.unsafeOffer(None))) >> run.map(_ => result.join())

  /** For a reply that outlives the routes' effect. */
  def runUntilClosed: F[Unit] = effect.start(run).void

  private def run: F[Unit] = orders.take.flatMap(_.fold(effect.unit)(_ >> run))

  /** What has been started goes on, and later work has no locals. */
  def close: F[Unit] =
    effect.delay(synchronized { isClosed = true }) >>
      orders.tryTakeN(None).flatMap(_.flatten.sequence_) >>
      orders.offer(None)

  override def start(work: F[Unit]): Runnable = {
    val started = new CompletableFuture[Fiber[F, Throwable, Unit]]
    val order = effect.uncancelable(_ => supervisor.supervise(work).map(started.complete).void)
    synchronized(if (isClosed) dispatcher.unsafeRunAndForget(order) else orders.unsafeOffer(Some(order)))
    () => { val _ = started.thenAccept(fiber => dispatcher.unsafeRunAndForget(fiber.cancel)) }
  }
}

private object RequestFiber {
  def apply[F[_]: Async](supervisor: Supervisor[F], dispatcher: Dispatcher[F]): F[RequestFiber[F]] =
    Queue.unsafeUnbounded[F, Option[F[Unit]]].map(new RequestFiber(_, supervisor, dispatcher))
}
