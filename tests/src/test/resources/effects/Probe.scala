import java.util.concurrent.atomic.AtomicLong
import java.util.concurrent.{Executors, LinkedBlockingQueue, TimeUnit}

import scala.concurrent.ExecutionContext

import com.acme.shelter.model._
import dev.scalaapi.runtime.client.{ApiException, ClientConfig}
import dev.scalaapi.runtime.server.{ApiServer, RequestContext, RequestLog, Routes}

/** What the programs of both libraries share. */
object Probe {
  private val events = new LinkedBlockingQueue[String]

  /** Runs the client and the service, so nothing ends if either blocks it. */
  val oneThread: ExecutionContext = ExecutionContext.fromExecutor(Executors.newSingleThreadExecutor())
  val fetched = new AtomicLong

  def note(event: String): Unit = events.put(event)

  /** Blocks for the next event. */
  def next(): String = String.valueOf(events.poll(30, TimeUnit.SECONDS))

  def builder(routes: Routes): ApiServer.Builder = ApiServer.builder().port(0).requestLog(RequestLog.none()).serve(routes)
  def config(server: ApiServer): ClientConfig = ClientConfig.defaults.withBaseUrl(server.baseUrl)

  def page(cursor: Option[String]): PetPage = {
    fetched.incrementAndGet()
    cursor match {
      case None      => PetPage(List(Pet("a"), Pet("b")), Some("2"))
      case Some("2") => PetPage(List(Pet("c")), Some("3"))
      case _         => PetPage(List(Pet("d")))
    }
  }

  def framing(context: RequestContext): String =
    List("Content-Type", "Content-Length").map(context.headers.first(_).orElse("-")).mkString(" ")

  def text(bytes: Iterable[Byte]): String = new String(bytes.toArray)

  def outcome(result: Either[Throwable, Any]): String = result match {
    case Left(refused: ApiException) => refused.status.toString
    case Left(other)                 => other.getClass.getSimpleName
    case Right(value)                => value.toString
  }

  def main(args: Array[String]): Unit = {
    java.util.logging.LogManager.getLogManager.reset()
    val ended = scala.util.Try(if (args(0) == "cats") CatsUse.run() else ZioUse.run())
    ended.failed.foreach(_.printStackTrace())
    System.exit(if (ended.isSuccess) 0 else 1)
  }
}
