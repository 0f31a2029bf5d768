import java.time.OffsetDateTime

import scala.concurrent.duration._
import scala.concurrent.{Await, Future}

import com.acme.demo.api._
import com.acme.demo.model._
import dev.scalaapi.runtime.client.ApiError

object AlertmanagerCalls {
  private def await[A](call: Future[A]): A = Await.result(call, 1.minute)

  def run(url: String): String = {
    val (alerts, silences) = (AlertApi(url), SilenceApi(url))
    val now = OffsetDateTime.now
    val mine = Some(List("""alertname="from scala & co""""))

    await(alerts.postAlerts(List(PostableAlert(labels = Map("alertname" -> "from scala & co")))))
    val matcher = Matcher("alertname", "from scala & co", isRegex = false)
    val silence =
      PostableSilence(matchers = List(matcher), startsAt = now, endsAt = now.plusHours(1), createdBy = "me", comment = "hush")
    val id = java.util.UUID.fromString(await(silences.postSilences(silence)).silenceID.get)
    val alert = await(alerts.getAlerts(filter = mine)).head
    val groups = await(AlertgroupApi(url).getAlertGroups(filter = mine))
    await(silences.deleteSilence(id))
    val refusal =
      try await(alerts.getAlerts(filter = Some(List("=")))).toString
      catch { case ApiError(status, _: String) => status.toString }

    List[Any](
      await(GeneralApi(url).getStatus()).cluster.status,
      await(ReceiverApi(url).getReceivers()).head.name,
      alert.status.state,
      groups.size,
      await(silences.getSilence(id)).status.state,
      refusal
    ).mkString(" ")
  }
}
