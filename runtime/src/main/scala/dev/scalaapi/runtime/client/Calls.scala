package dev.scalaapi.runtime.client

import scala.concurrent.Future

import dev.scalaapi.runtime.support.CallFuture

/** What a Scala `Future` cannot do by itself. */
object Calls {

  /** Ends the call behind a future that a generated client gave, which then fails with a `CancellationException`.
    *
    * @return
    *   false if the call had already ended
    * @throws IllegalArgumentException
    *   for any other future, such as one made from the client's with `map`
    */
  def cancel(call: Future[Any]): Boolean = CallFuture.of(call).cancel()
}
