package dev.scalaapi.benchmarks

import java.net.URI
import java.net.http.{HttpClient, HttpRequest, HttpResponse}
import java.util.function.Supplier

import dev.scalaapi.benchmarks.shop.api.OrderApi
import dev.scalaapi.benchmarks.shop.model.Order
import dev.scalaapi.benchmarks.shop.server.OrderService
import dev.scalaapi.runtime.server.Routes
import dev.scalaapi.runtime.support._
import scala.concurrent.duration.Duration
import scala.concurrent.{Await, Future}
import scala.jdk.FutureConverters._

/** The generated server and client, and the hand-written client that is the peer of ours. */
object ScalaHttp {
  def echo: Routes = OrderService.routes((_, order, _) => Future.successful(order))

  /** As many operations as asked for, each of which echoes an order at a path of its own. */
  def echoes(count: Int): Routes = {
    val table = new OperationTable(ApiInfo.of("Routes", "routes"), "routes") {
      override protected def declaredOperations(): Array[Operation] = Array.tabulate(count) { i =>
        Operation
          .of(s"echo$i", "POST", s"/area${i / 10}/orders$i/{shop}")
          .arguments(Argument.path("shop", Codecs.string), Argument.body(Order.codec).required())
          .requiresBody(Format.JSON, "application/json")
          .responses(Response.success("200").json(Order.codec))
      }
    }
    val routes = RouteTable.forScala(table)
    (0 until count).foreach(i => routes.on(s"echo$i", call => Future.successful(call.get[Order](1))))
    routes
  }

  def generatedCall(baseUrl: String, json: Array[Byte]): Supplier[AnyRef] = {
    val api = OrderApi(baseUrl)
    val order = ScalaJson.Macros.readOrder(json)
    () => Await.result(api.placeOrder("north", order), Duration.Inf)
  }

  def handWrittenCall(baseUrl: String, json: Array[Byte]): Supplier[AnyRef] = {
    val client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build()
    val order = ScalaJson.Macros.readOrder(json)
    def placeOrder(shop: String): Future[Order] = {
      val request = HttpRequest
        .newBuilder(URI.create(s"$baseUrl/orders/$shop"))
        .header("Content-Type", "application/json")
        .header("Accept", "application/json")
        .POST(HttpRequest.BodyPublishers.ofByteArray(ScalaJson.Macros.writeOrder(order)))
      client
        .sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
        .thenApply[Order](response => ScalaJson.Macros.readOrder(response.body))
        .asScala
    }
    () => Await.result(placeOrder("north"), Duration.Inf)
  }

  def handWrittenEcho(json: Array[Byte]): Array[Byte] = ScalaJson.Macros.writeOrder(ScalaJson.Macros.readOrder(json))
}
