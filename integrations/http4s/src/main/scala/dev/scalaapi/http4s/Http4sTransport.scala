package dev.scalaapi.http4s

import java.io.IOException
import java.util.concurrent.{CompletableFuture, ConcurrentHashMap}

import cats.effect.kernel.{Async, Resource}
import cats.effect.std.Dispatcher
import dev.scalaapi.runtime.client.{ClientRequest, ClientResponse, Transport}
import org.http4s.client.Client

/** Sends the calls of generated clients through an http4s client, so that its middleware applies.
  *
  * {{{
  * Http4sTransport(client).map(transport => ClientConfig.defaults.withTransport(transport))
  * }}}
  */
object Http4sTransport {

  /** Releasing it ends the calls that are under way. The client must not follow redirects, since it would take API keys
    * along to other hosts; generated clients follow them safely themselves.
    */
  def apply[F[_]](client: Client[F])(implicit F: Async[F]): Resource[F, Transport] =
    Dispatcher.parallel[F](await = false).flatMap { dispatcher =>
      Resource.make(F.delay(new Open(client, dispatcher)))(open => F.delay(open.close()))
    }

  private final class Open[F[_]: Async](client: Client[F], dispatcher: Dispatcher[F]) extends Transport {
    // A dispatcher that closes may drop a task unstarted, whose caller would wait for ever.
    private val underWay = ConcurrentHashMap.newKeySet[ClientExchange[F]]()
    @volatile private var isClosed = false

    override def sendAsync(request: ClientRequest, limits: Transport.Limits): CompletableFuture[ClientResponse] = {
      val exchange = new ClientExchange(client, request, limits)
      val _ = underWay.add(exchange)
      exchange.whenOver { val _ = underWay.remove(exchange) }
      try {
        if (isClosed) throw new IllegalStateException(s"${request.operationId}: the Http4sTransport was released")
        dispatcher.unsafeRunAndForget(exchange.run)
      } catch { case closed: IllegalStateException => exchange.fail(closed) }
      exchange.response
    }

    def close(): Unit = {
      isClosed = true
      underWay.forEach(_.fail(new IOException("the Http4sTransport was released")))
    }
  }
}
