import com.acme.demo.Serializer
import com.acme.demo.api.NotesApi
import com.acme.demo.model._
import com.acme.demo.server._
import dev.scalaapi.runtime.{ItemStream, ServerSentEvent}
import dev.scalaapi.runtime.client.{ClientConfig, Credentials}
import dev.scalaapi.runtime.server._
import scala.concurrent.{Await, Future}
import scala.concurrent.duration._
import scala.jdk.CollectionConverters._

object Echo extends NotesService {
  private def items[A](all: A*) = Future.successful(ItemStream.of(all.asJava))

  def findNotes(body: Note, context: RequestContext): Future[ItemStream[Note]] = items(body, Note(context.method))
  def copyNotes(session: String, context: RequestContext): Future[ItemStream[String]] = items(session, context.method)
  def byForm(words: List[String], like: Option[Note], context: RequestContext): Future[String] =
    Future.successful(s"$words $like")
  def byJson(like: Note, context: RequestContext): Future[Note] = Future.successful(like)
  def byText(raw: String, context: RequestContext): Future[Label] = Future.successful(Label(raw))
  def changes(context: RequestContext): Future[ItemStream[ServerSentEvent[Note]]] = items(ServerSentEvent.of(Note("n")))
}

/** Each method gives what was sent, a bar, and what came back. */
object ThreeTwo {
  private def await[A](call: Future[A]): A = Await.result(call, 30.seconds)
  private def all[A](call: Future[ItemStream[A]]): List[A] = await(call).asScala.toList

  private def against(builder: ApiServer.Builder)(call: NotesApi => Any): String = {
    val server = builder.host("127.0.0.1").port(0).requestLog(RequestLog.none()).start()
    var sent = ""
    val config = ClientConfig.defaults().withBaseUrl(server.baseUrl).withCredentials("key", Credentials.apiKey("k")).withRequestHook { request =>
      sent = s"${request.method} ${request.uri.getRawPath}${Option(request.uri.getRawQuery).fold("")("?" + _)}" +
        request.headers.first("Cookie").map[String](" " + _).orElse("")
      request
    }
    try { val answer = call(NotesApi(config)); s"$sent | $answer" } finally server.close()
  }

  private def echoed(call: NotesApi => Any) =
    against(ApiServer.builder().serve(NotesService.routes(Echo)).authenticator("key", (_, _) => Access.granted("anyone")))(call)

  def query(): String = echoed(api => all(api.findNotes(Note("a"))))
  def copy(session: String): String = echoed(api => all(api.copyNotes(session)))
  def form(): String = echoed(api => await(api.byForm(List("a b", "c"), Some(Note("t")))))
  def json(): String = echoed(api => await(api.byJson(Note("a&b=c+"))))
  def text(): String = echoed(api => await(api.byText("a[0]=1 %&b=+")))
  def events(): String = echoed(api => all(api.changes()).map(_.data()))
  def mocked(): String = against(NotesApiMain.mock())(api => List(await(api.byJson(Note("a"))), await(api.byText("a"))))

  def attachment(json: String): String = Serializer.deserialize[Attachment](json).toString
  def shape(json: String): String = Serializer.deserialize[Shape](json).toString
}
