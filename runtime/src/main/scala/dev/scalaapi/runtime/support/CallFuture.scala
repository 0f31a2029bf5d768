package dev.scalaapi.runtime.support

import java.util.concurrent.CompletableFuture

import scala.concurrent.duration.Duration
import scala.concurrent.{CanAwait, ExecutionContext, Future}
import scala.jdk.javaapi.FutureConverters
import scala.util.Try

/** The future of a call, which keeps the means to cancel it. */
private[runtime] final class CallFuture[A](call: CompletableFuture[A]) extends Future[A] {
  private val outcome: Future[A] = FutureConverters.asScala(call)

  def cancel(): Boolean = !call.isDone && call.cancel(true)

  override def isCompleted: Boolean = outcome.isCompleted
  override def value: Option[Try[A]] = outcome.value
  override def onComplete[U](f: Try[A] => U)(implicit executor: ExecutionContext): Unit = outcome.onComplete(f)
  override def transform[S](f: Try[A] => Try[S])(implicit executor: ExecutionContext): Future[S] = outcome.transform(f)

  override def transformWith[S](f: Try[A] => Future[S])(implicit executor: ExecutionContext): Future[S] =
    outcome.transformWith(f)

  override def ready(atMost: Duration)(implicit permit: CanAwait): this.type = {
    outcome.ready(atMost)
    this
  }

  override def result(atMost: Duration)(implicit permit: CanAwait): A = outcome.result(atMost)
  override def toString: String = s"Future(${value.getOrElse("<not completed>")})"
}
