package dev.scalaapi.runtime.interop

import cats.effect.kernel.{Async, Resource}
import cats.effect.std.Dispatcher
import dev.scalaapi.runtime.server.Routes
import dev.scalaapi.runtime.support.{Call, OperationTable, RouteTable}
import fs2.Stream

/** Internal. Binds each operation of a tag to a method of a service for cats-effect. */
final class CatsRoutes[F[_]] private (operations: OperationTable, dispatcher: Dispatcher[F])(implicit F: Async[F]) {
  private val table = RouteTable.forEffects(operations)

  def on[A](name: String, handler: Call => F[A]): Unit = table.on(name, call => run(name, call, F.defer(handler(call))))

  /** The method is called at once, since a default one says by throwing that it is not implemented. */
  def onOptional[A](name: String, handler: Call => F[A]): Unit = table.on(name, call => run(name, call, handler(call)))

  def stream[A](call: Call, index: Int): A = EffectHandler.body(call, index, CatsStreams.of[F])

  private def run[A](name: String, call: Call, effect: F[A]): EffectResult = {
    val result = new EffectResult
    val settled = F.map(F.attempt(effect)) {
      case Right(stream: Stream[_, _]) => result.succeed(reply(name, call, stream))
      case Right(value)                => result.succeed(value)
      case Left(failure)               => result.fail(failure)
    }
    result.cancelledBy(start(call, F.guarantee(settled, F.delay(result.stop()))))
  }

  private def reply(name: String, call: Call, stream: Any): AnyRef =
    EffectHandler.reply(operations, name, call)((isBytes, outlet) =>
      start(call, CatsStreams.pump[F](stream, isBytes, outlet))
    )

  private def start(call: Call, work: F[Unit]): Runnable =
    call.context.attribute(CatsFiber.Attribute).orElse(null) match {
      case fiber: CatsFiber[F @unchecked] if fiber.effect eq F => fiber.start(work)
      case _ =>
        val cancel = dispatcher.unsafeRunCancelable(work)
        () => { val _ = cancel() }
    }
}

object CatsRoutes {
  def apply[F[_]: Async](operations: OperationTable)(bind: CatsRoutes[F] => Unit): Resource[F, Routes] =
    Dispatcher.parallel[F].map { dispatcher =>
      val routes = new CatsRoutes(operations, dispatcher)
      bind(routes)
      routes.table
    }
}
