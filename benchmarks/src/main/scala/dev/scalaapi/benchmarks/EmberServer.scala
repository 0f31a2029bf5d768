package dev.scalaapi.benchmarks

import scala.concurrent.duration._

import cats.effect.unsafe.implicits.global
import cats.effect.{IO, Resource}
import com.comcast.ip4s._
import dev.scalaapi.benchmarks.shop.catsdsl.{GuardedService, OrderService}
import dev.scalaapi.benchmarks.shop.model.Order
import dev.scalaapi.http4s.ApiRoutes
import dev.scalaapi.runtime.server.{Access, ApiServer, RequestLog, Routes}
import org.http4s.circe.CirceInstances
import org.http4s.dsl.io._
import org.http4s.ember.server.EmberServerBuilder
import org.http4s.{EntityDecoder, EntityEncoder, HttpRoutes}

/** Ember with its defaults, echoing an order. */
final class EmberServer private (routes: Resource[IO, HttpRoutes[IO]]) extends AutoCloseable {
  private val ember =
    EmberServerBuilder.default[IO].withHost(host"127.0.0.1").withPort(port"0").withShutdownTimeout(1.second)
  private val started = routes.flatMap(each => ember.withHttpApp(each.orNotFound).build).allocated.unsafeRunSync()

  def port: Int = started._1.address.getPort
  override def close(): Unit = started._2.unsafeRunSync()
}

object EmberServer {
  def generated: EmberServer = serving(echo, ApiServer.builder())

  /** An authenticator may block, so each request passes through our threads. */
  def guarded: EmberServer = serving(
    GuardedService.routes[IO]((_, order, _) => IO.pure(order)),
    ApiServer.builder().authenticator("key", (key, _) => Access.granted(key.secret))
  )

  /** So may a middleware, on the way back too. */
  def withMiddleware: EmberServer = serving(echo, ApiServer.builder().middleware((_, next) => next.proceed()))

  /** It validates nothing. */
  def handWritten: EmberServer = {
    import ScalaJson.Circe.{order, printer}
    val circe = CirceInstances.withPrinter(printer).build
    implicit val decoder: EntityDecoder[IO, Order] = circe.jsonOf[IO, Order]
    implicit val encoder: EntityEncoder[IO, Order] = circe.jsonEncoderOf[IO, Order]
    new EmberServer(Resource.pure(HttpRoutes.of[IO] { case request @ POST -> Root / "orders" / _ =>
      request.as[Order].flatMap(Ok(_))
    }))
  }

  private def echo: Resource[IO, Routes] = OrderService.routes[IO]((_, order, _) => IO.pure(order))

  private def serving(routes: Resource[IO, Routes], builder: ApiServer.Builder): EmberServer =
    new EmberServer(routes.flatMap(service => ApiRoutes.of[IO](builder.serve(service).requestLog(RequestLog.none()))))
}
