package dev.scalaapi.ziohttp

import dev.scalaapi.runtime.server.ApiServer
import java.util.function.IntSupplier
import zio.http.netty.NettyConfig
import zio.http.{Handler, Response, Routes, Server}
import zio.{Exit, RIO, Runtime, Scope, Task, Unsafe, ZEnvironment, ZLayer}

/** ZIO HTTP's server on loopback. */
final class TestServer(
    routes: RIO[Scope, Routes[Any, Response]],
    configure: Server.Config => Server.Config,
    netty: NettyConfig
) extends IntSupplier
    with Runnable
    with AutoCloseable {
  def this(routes: RIO[Scope, Routes[Any, Response]]) =
    this(routes, ApiRoutes.configure, NettyConfig.defaultWithFastShutdown)

  /** For the server's own tests. */
  def this(builder: ApiServer.Builder) = this(ApiRoutes.orElse(builder, Handler.text("the application's own page")))

  private val scope = TestServer.await(Scope.make)

  override val getAsInt: Int = TestServer.await(scope.extend[Any] {
    val settings = ZLayer.succeedEnvironment(
      ZEnvironment(configure(Server.Config.default.binding("127.0.0.1", 0).soBacklog(1024)), netty)
    )
    for {
      server <- (settings >>> Server.customized).build
      all <- routes
      port <- Server.install(all).provideEnvironment(server)
    } yield port
  })

  override def run(): Unit = close()

  override def close(): Unit = TestServer.await(scope.close(Exit.unit))
}

object TestServer {
  def await[A](task: Task[A]): A = Unsafe.unsafe(implicit unsafe => Runtime.default.unsafe.run(task).getOrThrow())
}
