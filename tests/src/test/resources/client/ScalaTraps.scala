import java.time.{LocalDate, OffsetDateTime}

import scala.concurrent.duration._
import scala.concurrent.{Await, Future}

import dev.scalaapi.runtime.Binary
import dev.scalaapi.runtime.client.ApiError
import successes.model.{Fault, OrderReportResult}

object ScalaTraps {
  private def await[A](call: Future[A]): A = Await.result(call, 1.minute)

  def dateTimeParameters(url: String): Unit = {
    val since = OffsetDateTime.parse("2020-01-02T03:04+02:00")
    await(dates.api.DefaultApi(url).nextShift(since, day = Some(LocalDate.of(2020, 1, 2)))): Unit
  }

  def deepObjectQuery(url: String): Unit =
    await(deep.api.DefaultApi(url).findPlanks(Some(deep.model.Span(min = Some(2), unit = Some("cm")))))

  def dollarNames(url: String): Unit = await(dollars.api.DefaultApi(url).listRows(Some(1), Some("a"))): Unit

  def keywordParameters(url: String): Unit =
    await(keywords.api.DefaultApi(url).`import`(`type` = "b1", `val` = "a", `given` = Some("b"), static = Some("c"))): Unit

  def multipartFileList(url: String): Unit = {
    val scans = List(Binary.of(Array[Byte](0, -1, 13, 10)).withFileName("a.png"), Binary.utf8("second"))
    await(files.api.DefaultApi(url).uploadScans("trip", scans))
  }

  def optionalHeaders(url: String): Unit = await(headers.api.DefaultApi(url).ping(xAttempt = Some(3)))

  def pathValueEncoding(url: String): Unit = await(paths.api.DefaultApi(url).countShelf("a b/c?d%"))

  def queryCollectionFormats(url: String): Unit = {
    val ab = Some(List("a", "b"))
    await(formats.api.DefaultApi(url).findSamples(ab, ab, ab, ab, ab))
  }

  def twoSuccessBodies(url: String): String =
    try
      await(successes.api.DefaultApi(url).orderReport()) match {
        case OrderReportResult.Ok(report)       => s"report ${report.pages}"
        case OrderReportResult.Accepted(ticket) => s"ticket ${ticket.queue}"
      }
    catch { case ApiError(status, fault: Fault) => s"fault $status ${fault.reason}" }
}
