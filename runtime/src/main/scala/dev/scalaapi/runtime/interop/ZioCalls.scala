package dev.scalaapi.runtime.interop

import scala.concurrent.Future
import scala.util.Try

import dev.scalaapi.runtime.support.CallFuture
import zio.{Trace, ZIO}

/** Calls of a generated client as effects of ZIO 2. Each run makes the call, and interrupting it ends the exchange.
  *
  * Pass the call itself. The effect fails for any other future, such as one made from the client's with `map`.
  */
object ZioCalls {

  // These classes also run on ZIO's build for Scala 3, where ZIO.attempt and ZIO.succeed have other signatures.
  def task[A](call: => Future[A]): ZIO[Any, Throwable, A] = {
    implicit val trace: Trace = Trace.empty
    ZIO.uninterruptibleMask { restore =>
      ZIO.fromTry(Try(CallFuture.of(call))).flatMap { started =>
        restore(ZIO.fromFuture(_ => started)).onInterrupt(ZIO.unit.map(_ => started.abandon()))
      }
    }
  }
}
