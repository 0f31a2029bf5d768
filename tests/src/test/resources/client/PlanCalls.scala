import scala.concurrent.duration._
import scala.concurrent.{Await, Future}
import scala.jdk.CollectionConverters._
import scala.util.Try

import com.acme.plans.JavaConverters._
import com.acme.plans.api.PlanApi
import com.acme.plans.javadsl
import com.acme.plans.model._
import dev.scalaapi.runtime.client._

object PlanCalls {
  private def await[A](call: Future[A]): A = Await.result(call, 1.minute)

  def typedHeaders(url: String): String = {
    val response = await(PlanApi(url).listPlansWithResponse("ann"))
    val headers = response.typedHeaders
    s"${response.status} ${response.body.head.name} ${headers.xTotal.get} ${headers.xTags.get.last} ${headers.lastModified.get}"
  }

  def requestObject(url: String): String = await(PlanApi(url).listPlans(ListPlansArguments("ann", Some(5)))).head.name

  def save(url: String): String = {
    val config = ClientConfig.defaults.withCredentials("apiKey", Credentials.apiKey("k"))
    await(PlanApi(url, config).savePlanWithResponse(Plan("gold", id = Some(1L)))).status.toString
  }

  def events(url: String): String = await(PlanApi(url).watchPlans()).asScala.map(_.data.name).mkString(",")

  def undeclaredError(url: String): String =
    try await(PlanApi(url).getPlan(1L)).name
    catch { case ApiError(status, text: String) => s"$status $text" }

  def thereAndBack(url: String): String = {
    val facade: javadsl.api.PlanApi = PlanApi(url).asJava
    facade.getPlan(1L).getName + await(facade.asScala.getPlan(1L)).name
  }

  def cancel(url: String): String = {
    val exchange = new java.util.concurrent.CompletableFuture[ClientResponse]
    val call = PlanApi(url, ClientConfig.defaults.withTransport((_, _) => exchange)).getPlan(1L)
    s"${Calls.cancel(call)} ${Try(await(call)).failed.get.getClass.getSimpleName} ${exchange.isCancelled} ${Calls.cancel(call)}"
  }

  def badArgument(url: String): String = PlanApi(url).listPlans(owner = null).value.get.failed.get.getMessage
}
