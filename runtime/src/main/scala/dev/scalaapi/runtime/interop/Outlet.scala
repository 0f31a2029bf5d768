package dev.scalaapi.runtime.interop

import java.nio.ByteBuffer
import java.util.concurrent.{CancellationException, Flow}

import scala.concurrent.{Future, Promise}

import dev.scalaapi.runtime.{Binary, ItemStream}

/** Where a library's stream hands its chunks to the runtime. The stream runs from when it is [[asked]] until it is [[closed]].
  *
  * Its only subscriber is the `ItemStream` or `Binary` that it makes, which asks for one item at a time.
  */
private[interop] final class Outlet extends Flow.Publisher[Any] with Flow.Subscription {
  private val first = Promise[Unit]()
  private val cancelled = Promise[Unit]()
  @volatile private var subscriber: Flow.Subscriber[_ >: Any] = _
  @volatile private var fault = Option.empty[Throwable]

  // Guarded by this.
  private var rest: Iterator[Any] = Iterator.empty
  private var taken = first

  def asked: Future[Unit] = first.future
  def closed: Future[Unit] = cancelled.future

  /** What the stream itself failed with. */
  def failure: Option[Throwable] = fault

  def toItems[A]: ItemStream[A] = ItemStream.from(this.asInstanceOf[Flow.Publisher[A]])

  def toBinary(length: Option[Long]): Binary =
    Binary.from(this.asInstanceOf[Flow.Publisher[ByteBuffer]], length.getOrElse(-1L))

  /** The future completes when all of these have been taken, and another is wanted. */
  def offer(items: Iterator[Any]): Future[Unit] =
    if (!items.hasNext) Future.unit
    else {
      val head = items.next()
      val done = Promise[Unit]()
      synchronized {
        rest = items
        taken = done
      }
      subscriber.onNext(head)
      done.future
    }

  def end(): Unit = subscriber.onComplete()

  def fail(cause: Throwable): Unit = {
    fault = Some(cause)
    subscriber.onError(cause)
  }

  /** Its fiber is over. Unless the stream has ended, the reader must not take what it has for all. */
  def stop(): Unit = {
    subscriber.onError(new CancellationException("the stream was cancelled"))
    cancel()
  }

  override def subscribe(reader: Flow.Subscriber[_ >: Any]): Unit = {
    subscriber = reader
    reader.onSubscribe(this)
  }

  override def request(one: Long): Unit = synchronized(if (rest.hasNext) Right(rest.next()) else Left(taken)) match {
    case Right(item)   => subscriber.onNext(item)
    case Left(waiting) => val _ = waiting.trySuccess(())
  }

  override def cancel(): Unit = {
    val _ = cancelled.trySuccess(())
  }
}
