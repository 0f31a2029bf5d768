package dev.scalaapi.http4s

import java.util.function.IntSupplier

import scala.concurrent.duration._

import cats.effect.IO
import cats.effect.unsafe.implicits.global
import cats.syntax.all._
import com.comcast.ip4s._
import dev.scalaapi.runtime.server.ApiServer
import org.http4s.ember.server.EmberServerBuilder
import org.http4s.{HttpRoutes, Response}

/** Ember on loopback, for the server's own tests. */
final class TestServer(builder: ApiServer.Builder) extends IntSupplier with Runnable {
  private val own = HttpRoutes.of[IO] { case _ => IO.pure(Response[IO]().withEntity("the application's own page")) }

  private val started = ApiRoutes
    .of[IO](builder)
    .flatMap { api =>
      EmberServerBuilder
        .default[IO]
        .withHost(host"127.0.0.1")
        .withPort(port"0")
        .withShutdownTimeout(200.millis)
        .withHttpApp((api <+> own).orNotFound)
        .build
    }
    .allocated
    .unsafeRunSync()

  override def getAsInt: Int = started._1.address.getPort
  override def run(): Unit = started._2.unsafeRunSync()
}
