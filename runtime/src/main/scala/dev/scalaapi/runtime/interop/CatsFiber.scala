package dev.scalaapi.runtime.interop

import cats.effect.kernel.Async

/** The fiber in which an engine serves one request. A handler's effect that starts there sees the `IOLocal`s of the
  * application's middleware. An engine offers it as the request's attribute [[CatsFiber.Attribute]].
  */
trait CatsFiber[F[_]] {

  /** A service uses this fiber only if it has the same instance, which shows that its `F` is the same. */
  def effect: Async[F]

  /** Starts the work, which must not fail, in a child of the fiber. It returns at once, on any thread. The task that it
    * gives cancels the work.
    */
  def start(work: F[Unit]): Runnable
}

object CatsFiber {
  final val Attribute = "dev.scalaapi.catsFiber"
}
