package dev.scalaapi.runtime.interop

import java.util.concurrent.{CancellationException, CompletableFuture}

/** The result of a handler's effect. Cancelling it cancels that. */
private[interop] final class EffectResult extends CompletableFuture[Any] {
  @volatile private var canceller: Runnable = _

  def cancelledBy(task: Runnable): this.type = {
    canceller = task
    this
  }

  def succeed(value: Any): Unit = {
    val _ = complete(value)
  }

  def fail(cause: Throwable): Unit = {
    val _ = completeExceptionally(cause)
  }

  /** Its fiber is over, so no other answer will come. */
  def stop(): Unit = if (!isDone) fail(new CancellationException("the handler's effect ended without a result"))

  override def cancel(mayInterrupt: Boolean): Boolean = super.cancel(mayInterrupt) && {
    canceller.run()
    true
  }
}
