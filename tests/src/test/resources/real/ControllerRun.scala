import KubernetesCalls.{await, done, named}
import com.acme.k8s.api.CoreV1Api
import com.acme.k8s.model.ConfigMap
import dev.scalaapi.runtime.client._
import java.net.URI
import java.util.concurrent.ConcurrentLinkedQueue
import java.util.concurrent.atomic.{AtomicBoolean, AtomicInteger}
import org.json4s._
import scala.concurrent.duration._
import scala.concurrent.{ExecutionContext, Future}
import scala.jdk.CollectionConverters._

/** Runs the manual's controller. A hook gets in its way at set moments, and every answer is the real server's. */
object ControllerRun {
  private object Stop extends RuntimeException

  /** Gives the controller's requests, each with its status. */
  def run(config: ClientConfig, namespace: String): java.util.List[String] = {
    val other = CoreV1Api(config)
    def create(name: String) =
      done(other.createCoreV1NamespacedConfigMap(namespace, ConfigMap(metadata = named(name), data = Some(Map("a" -> "")))))
    def addKey(name: String) =
      done(other.patchCoreV1NamespacedConfigMap(name, namespace, JObject("data" -> JObject("b" -> JString("")))))
    (List("contested", "doomed") ++ (1 to 101).map(n => s"map$n")).foreach(create)

    val watches = new AtomicInteger
    val contested, stopped = new AtomicBoolean
    val log = new ConcurrentLinkedQueue[String]
    def isWatch(request: ClientRequest) = request.uri.toString.contains("watch=true")
    def meddle(request: ClientRequest): ClientRequest = {
      var uri = request.uri.toString.replace("timeoutSeconds=50", "timeoutSeconds=1")
      if (stopped.get) throw Stop
      if (uri.endsWith("/contested") && !contested.getAndSet(true)) addKey("contested")
      if (uri.endsWith("/doomed")) done(other.deleteCoreV1NamespacedConfigMap("doomed", namespace))
      if (isWatch(request)) watches.incrementAndGet() match {
        case 1 => uri = uri.replaceFirst("resourceVersion=\\d+", "resourceVersion=1")
        case 2 => create("between")
        case 3 => addKey("map1")
        case _ => ()
      }
      request.withUri(URI.create(uri))
    }
    val watched = config.withRequestHook(meddle(_)).withResponseHook { (request, response) =>
      val what = if (isWatch(request)) "watch" else s"${request.method} ${request.uri.getPath.split('/').last}"
      val _ = log.add(s"$what ${response.status}")
    }
    val controller = Future(new KeyCounter(CoreV1Api(watched), namespace).run())(ExecutionContext.fromExecutor(new Thread(_).start()))

    def counts = await(other.listCoreV1NamespacedConfigMapAll(namespace).toList).map(_.metadata.get)
      .map(meta => meta.name.get -> meta.annotations.flatMap(_.get("keys"))).toMap
    val wanted = ("between" +: (2 to 101).map(n => s"map$n")).map(_ -> Some("1")).toMap ++ List("contested", "map1").map(_ -> Some("2"))
    val end = 2.minutes.fromNow
    try while (counts != wanted && !controller.isCompleted && end.hasTimeLeft()) Thread.sleep(200)
    finally stopped.set(true)
    try await(controller)
    catch { case Stop => () }
    assert(counts == wanted, counts.toSet.diff(wanted.toSet))
    log.asScala.toList.asJava
  }
}
