package dev.scalaapi.runtime.support

import java.util.concurrent.CompletableFuture

import scala.concurrent.duration.Duration
import scala.concurrent.{CanAwait, ExecutionContext, Future}
import scala.jdk.javaapi.FutureConverters
import scala.util.{Success, Try}

import dev.scalaapi.runtime.client.ApiResponse

/** The future of a call, which keeps the means to cancel it. */
private[runtime] final class CallFuture[A](call: CompletableFuture[_], outcome: Future[A]) extends Future[A] {
  def this(call: CompletableFuture[A]) = this(call, FutureConverters.asScala(call))

  /** The same call, with the faults that `expected` knows as values. */
  def either[F](expected: Throwable => Option[F]): CallFuture[Either[F, A]] = {
    def sort(fault: Throwable): Try[Either[F, A]] = expected(fault).map(Left(_)).toRight(fault).toTry
    new CallFuture(call, outcome.transform(_.fold(sort, value => Success(Right(value))))(ExecutionContext.parasitic))
  }

  def cancel(): Boolean = !call.isDone && call.cancel(true)

  /** For a caller that will not look at the outcome: a download or stream that has just begun is closed. */
  def abandon(): Unit = if (!cancel()) outcome.foreach(CallFuture.release)(ExecutionContext.parasitic)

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

private[runtime] object CallFuture {
  def of[A](call: Future[A]): CallFuture[A] = call match {
    case own: CallFuture[A @unchecked] => own
    case _ => throw new IllegalArgumentException("only the future that a client's method gave can be cancelled")
  }

  def release(result: Any): Unit = result match {
    case response: ApiResponse[_] => release(response.body)
    case Right(body)              => release(body)
    case open: AutoCloseable      => open.close()
    case _                        =>
  }
}
