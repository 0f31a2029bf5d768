import com.acme.demo.api._
import com.acme.demo.model._
import dev.scalaapi.runtime.client._
import java.nio.file.Path
import java.util.Base64
import scala.concurrent.duration._
import scala.concurrent.{Await, Future}

/** Each method tells what it saw, as its twin in Java does. */
object GiteaCalls {
  private def await[A](call: Future[A]): A = Await.result(call, 2.minutes)
  private def done(call: Future[Any]): Unit = { val _ = await(call) }

  def fill(config: ClientConfig, file: Array[Byte]): Unit = {
    val repositories = RepositoryApi(config)
    val issues = IssueApi(config)
    for (name <- "abc") done(repositories.createCurrentUserRepo(Some(CreateRepoOption(name = s"$name", autoInit = Some(true)))))
    for (name <- "abc") done(UserApi(config).currentPutStar("ann", s"$name"))
    done(repositories.repoCreateFile("ann", "a", "data/noise.bin", CreateFileOptions(content = Base64.getEncoder.encodeToString(file))))
    for (n <- 1 to 55) done(issues.createIssue("ann", "a", Some(CreateIssueOption(title = s"$n"))))
    for (n <- 1 to 5) {
      done(OrganizationApi(config).orgCreate(CreateOrgOption(username = s"o$n")))
      done(issues.createMilestone("ann", "a", Some(CreateMilestoneOption(title = Some(s"$n")))))
    }
  }

  def issues(config: ClientConfig, limit: Long): String = {
    val pager = IssueApi(config).listIssuesAll("ann", "a", limit = Some(limit))
    var sizes = List.empty[Int]
    await(pager.foreachPage(page => Future.successful(sizes :+= page.items.size)))
    val rest = await(pager.from(await(pager.firstPage).next.get).toList)
    s"${sizes.mkString("+")} ${await(pager.toList).flatMap(_.title).distinct.size} ${rest.size}"
  }

  def search(config: ClientConfig): String =
    await(RepositoryApi(config).repoSearchAll(limit = Some(2)).toList).flatMap(_.name).mkString

  def starred(config: ClientConfig): Int = await(UserApi(config).currentListStarredAll(limit = Some(2)).toList).size

  def organisations(config: ClientConfig): String =
    await(OrganizationApi(config).orgGetAllAll(limit = Some(2)).toList).flatMap(_.name).mkString

  def milestones(config: ClientConfig): String =
    await(IssueApi(config).getMilestonesListAll("ann", "a", limit = Some(2)).toList).flatMap(_.title).mkString

  def download(config: ClientConfig, file: Path, archive: Path): Unit = {
    val api = RepositoryApi(config)
    await(api.repoGetRawFile("ann", "a", "data/noise.bin")).saveTo(file)
    // The spec declares no body for an archive.
    await(api.withConfig(_.withRawResponses(true)).repoGetArchiveWithResponse("ann", "a", "main.zip")).rawBody.get.saveTo(archive)
  }
}
