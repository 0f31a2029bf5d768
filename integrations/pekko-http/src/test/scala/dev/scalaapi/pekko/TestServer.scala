package dev.scalaapi.pekko

import com.typesafe.config.ConfigFactory
import dev.scalaapi.runtime.server.ApiServer
import java.util.function.IntSupplier
import org.apache.pekko.actor.{ActorSystem, CoordinatedShutdown}
import org.apache.pekko.http.scaladsl.Http
import org.apache.pekko.http.scaladsl.model.HttpResponse
import org.apache.pekko.http.scaladsl.server.Directives._
import org.apache.pekko.http.scaladsl.server.RouteResult
import scala.concurrent.Await
import scala.concurrent.duration._

/** Runs the server's own tests on Pekko HTTP. */
final class TestServer(builder: ApiServer.Builder) extends IntSupplier with Runnable {
  private implicit val system: ActorSystem = TestServer.system("""
    pekko.http.server {
      backlog = 1024
      parsing.max-chunk-size = 16m
    }""")

  private val ownPage = mapRouteResultPF { case RouteResult.Rejected(Nil) =>
    RouteResult.Complete(HttpResponse(entity = "the application's own page"))
  }
  private val api = ApiRoute(builder)
  private val binding =
    Await.result(ApiRoute.bind(Http().newServerAt("127.0.0.1", 0), ownPage(api)), 1.minute)
  binding.addToCoordinatedShutdown(1.second)

  override def getAsInt: Int = binding.localAddress.getPort

  override def run(): Unit = TestServer.stop(system)
}

object TestServer {
  def system(settings: String): ActorSystem = {
    val loader = getClass.getClassLoader
    val all = ConfigFactory.parseString(s"""
      pekko.loglevel = WARNING
      pekko.stdout-loglevel = OFF
      pekko.coordinated-shutdown.run-by-jvm-shutdown-hook = off
      $settings""")
    ActorSystem("test", ConfigFactory.load(loader, all), loader)
  }

  def stop(system: ActorSystem): Unit =
    Await.result(CoordinatedShutdown(system).run(CoordinatedShutdown.UnknownReason), 1.minute): Unit
}
