package dev.scalaapi.pekko

import java.util.concurrent.{CompletableFuture, Flow}
import org.apache.pekko.NotUsed
import org.apache.pekko.stream.scaladsl.Source
import org.apache.pekko.stream.stage.{GraphStage, GraphStageLogic, OutHandler}
import org.apache.pekko.stream.{Attributes, Outlet, SourceShape}

/** Asks a publisher for only what is pulled. Pekko's own source asks for 16 ahead, which may be as many pages.
  *
  * @param start
  *   subscribes, now or later, and gives what to do when the source has stopped for any reason
  */
private final class PublisherSource[A](start: Flow.Subscriber[A] => () => Unit) extends GraphStage[SourceShape[A]] {
  private val out = Outlet[A]("PublisherSource.out")

  override val shape: SourceShape[A] = SourceShape(out)

  override def createLogic(attributes: Attributes): GraphStageLogic =
    new GraphStageLogic(shape) with OutHandler with Flow.Subscriber[A] {
      private val subscription = new CompletableFuture[Flow.Subscription]
      private val inStage = getAsyncCallback[() => Unit](_())
      private var onStop: () => Unit = () => ()

      setHandler(out, this)

      override def preStart(): Unit = onStop = start(this)
      override def onPull(): Unit = subscription.thenAccept(_.request(1)): Unit
      override def postStop(): Unit = {
        subscription.thenAccept(_.cancel())
        onStop()
      }

      override def onSubscribe(offered: Flow.Subscription): Unit = subscription.complete(offered): Unit
      override def onNext(item: A): Unit = inStage.invoke(() => push(out, item))
      override def onError(failure: Throwable): Unit = inStage.invoke(() => failStage(failure))
      override def onComplete(): Unit = inStage.invoke(() => completeStage())
    }
}

private object PublisherSource {
  def apply[A](publisher: Flow.Publisher[A], onStop: () => Unit = () => ()): Source[A, NotUsed] =
    Source.fromGraph(new PublisherSource[A]({ subscriber =>
      publisher.subscribe(subscriber)
      onStop
    }))
}
