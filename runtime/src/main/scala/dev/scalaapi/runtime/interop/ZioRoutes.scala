package dev.scalaapi.runtime.interop

import dev.scalaapi.runtime.server.Routes
import dev.scalaapi.runtime.support.{Call, OperationTable, RouteTable}
import zio.stream.ZStream
import zio.{Fiber, Runtime, Trace, Unsafe, ZIO}

/** Internal. Binds each operation of a tag to a method of a service for ZIO. */
final class ZioRoutes private (operations: OperationTable, own: Runtime[Any]) {
  import ZioRoutes.{trace, unsafe}

  private val table = RouteTable.forEffects(operations)

  def on(name: String, handler: Call => ZIO[Any, Throwable, Any]): Unit =
    table.on(name, call => run(name, call, ZIO.unit.flatMap(_ => handler(call))))

  /** The method is called at once, since a default one says by throwing that it is not implemented. */
  def onOptional(name: String, handler: Call => ZIO[Any, Throwable, Any]): Unit =
    table.on(name, call => run(name, call, handler(call)))

  def stream[A](call: Call, index: Int): A = EffectHandler.body(call, index, ZioStreams.of)

  private def run(name: String, call: Call, effect: ZIO[Any, Throwable, Any]): EffectResult = {
    val result = new EffectResult
    val settled = effect.foldCause(
      cause => if (!cause.isInterruptedOnly) result.fail(cause.squash),
      {
        case stream: ZStream[_, _, _] => result.succeed(reply(name, call, stream))
        case value                    => result.succeed(value)
      }
    )
    // A runtime that was captured while a resource was acquired would not let its fibers be interrupted.
    val fiber = fork(call, settled.interruptible)
    fiber.unsafe.addObserver(_ => result.stop())
    result.cancelledBy { () =>
      val _ = fork(call, fiber.interruptFork)
    }
  }

  private def reply(name: String, call: Call, stream: Any): AnyRef =
    EffectHandler.reply(operations, name, call)((isBytes, outlet) =>
      fork(call, ZioStreams.pump(stream, isBytes, outlet))
    )

  private def fork(call: Call, work: ZIO[Any, Throwable, Any]): Fiber.Runtime[Throwable, Any] =
    call.context.attribute(ZioRoutes.Attribute).orElse(null) match {
      case ofRequest: Runtime[Any @unchecked] => ofRequest.unsafe.fork(work)
      case _                                  => own.unsafe.fork(work)
    }
}

object ZioRoutes {

  /** The attribute in which an engine offers the runtime of the request's fiber. Handlers then see its `FiberRef`s. */
  final val Attribute = "dev.scalaapi.zioRuntime"

  private implicit def trace: Trace = Trace.empty
  private implicit val unsafe: Unsafe = Unsafe.unsafe(granted => granted)

  def apply(operations: OperationTable)(bind: ZioRoutes => Unit): ZIO[Any, Nothing, Routes] =
    ZIO.runtime[Any].map { runtime =>
      val routes = new ZioRoutes(operations, runtime)
      bind(routes)
      routes.table
    }
}
