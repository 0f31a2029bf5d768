package com.acme.plans

import com.acme.plans.api.{PlanApi, SubscriptionApi}
import com.acme.plans.model.{Card, Order}
import com.acme.plans.server.ApiMain
import dev.scalaapi.runtime.client.{ApiException, ClientConfig, Credentials}
import dev.scalaapi.runtime.server.RequestLog
import java.time.LocalTime
import scala.concurrent.{Await, Future}
import scala.concurrent.ExecutionContext.Implicits.global
import scala.concurrent.duration._
import scala.util.Using

/** Starts the generated server on loopback, and calls it with the generated clients of both languages. */
object Demo {
  def main(args: Array[String]): Unit = run(line => println(line))

  def run(say: java.util.function.Consumer[String]): Unit =
    Using.resource(ApiMain.server().host("127.0.0.1").port(0).requestLog(RequestLog.none()).start()) { running =>
      say.accept(s"Serving plans from Scala and subscriptions from Java at ${running.baseUrl}")
      val config = ClientConfig.defaults
        .withBaseUrl(running.baseUrl)
        .withCredentials("apiKey", Credentials.apiKey(ServerSetupImpl.DEMO_KEY))
      Await.result(tour(config), 1.minute).foreach(line => say.accept(s"Scala client, $line"))
      JavaTour.run(config, line => say.accept(s"Java client, $line"))
    }

  private def tour(config: ClientConfig): Future[List[String]] = {
    val subscriptions = SubscriptionApi(config)
    for {
      plans <- PlanApi(config).listPlans()
      order = Order(plans.last.id, Card("Card", last4 = "4242"), remindAt = Some(LocalTime.of(9, 30)))
      subscription <- subscriptions.subscribe(order)
      refusal <- subscriptions.subscribe(order.copy(payment = Card("Card", last4 = "42"))).failed.mapTo[ApiException]
    } yield List(
      s"plans: ${plans.map(_.name).mkString(", ")}",
      s"subscribed: ${Serializer.serialize(subscription)}",
      s"refused with ${refusal.status}: ${refusal.bodyText}"
    )
  }
}
