import com.acme.k8s.api._
import com.acme.k8s.model._
import dev.scalaapi.runtime.client._
import java.nio.file.Path
import java.time.OffsetDateTime
import org.json4s._
import scala.concurrent.duration._
import scala.concurrent.{Await, Future}
import scala.jdk.CollectionConverters._
import scala.util.Using

/** Each method tells what it saw, as its twin in Java does. */
object KubernetesCalls {
  def connect(server: String, folder: Path): ClientConfig =
    ClientConfig.defaults
      .withBaseUrl(server)
      .withTrustedCertificates(folder.resolve("ca.crt"))
      .withClientCertificate(folder.resolve("admin.crt"), folder.resolve("admin.key"))

  def await[A](call: Future[A]): A = Await.result(call, 2.minutes)
  def done(call: Future[Any]): Unit = { val _ = await(call) }
  def named(name: String): Option[ObjectMeta] = Some(ObjectMeta(name = Some(name)))

  private def refusal(call: => Any): String =
    try s"no refusal, but $call"
    catch { case ApiError(code, status: Status) => s"$code ${status.reason.get}" }

  def createNamespace(config: ClientConfig, name: String): Unit =
    done(CoreV1Api(config).createCoreV1Namespace(Namespace(metadata = named(name))))

  private def create(api: CoreV1Api, namespace: String, name: String) =
    api.createCoreV1NamespacedConfigMap(namespace, ConfigMap(metadata = named(name)))

  def pages(config: ClientConfig, namespace: String): String = {
    val api = CoreV1Api(config)
    "abcde".foreach(name => done(create(api, namespace, name.toString)))
    val pager = api.listCoreV1NamespacedConfigMapAll(namespace, limit = Some(2))
    def names(maps: List[ConfigMap]) = maps.map(_.metadata.get.name.get).mkString
    var seen = List.empty[String]
    await(pager.foreachPage(page => Future.successful(seen :+= names(page.items))))
    val position = await(pager.firstPage).next.get
    done(create(api, namespace, "f"))
    s"${seen.mkString(",")} ${names(await(pager.from(position).toList))} ${names(await(pager.toList))}"
  }

  def watch(config: ClientConfig, namespace: String): String = {
    val api = CoreV1Api(config)
    done(create(api, namespace, "old"))
    val version = await(api.listCoreV1NamespacedConfigMap(namespace)).metadata.get.resourceVersion
    def watch(from: Option[String]) = await(api.listCoreV1NamespacedConfigMapStreaming(namespace, resourceVersion = from))
    val seen = Using.resource(watch(version)) { events =>
      // Each event is read before the next change, so none can have waited in a buffer.
      def after(change: Future[Any]) = {
        done(change)
        val event = events.next()
        s"${event.getType} ${event.getObject.metadata.get.name.get}${event.getObject.data.fold("")(_("k"))}"
      }
      List(
        after(create(api, namespace, "a")),
        after(api.patchCoreV1NamespacedConfigMap("a", namespace, JObject("data" -> JObject("k" -> JString("ü"))))),
        after(api.deleteCoreV1NamespacedConfigMap("a", namespace))
      )
    }
    (seen :+ refusal(watch(Some("1")).asScala.toList)).mkString(", ")
  }

  def patch(config: ClientConfig, namespace: String): String = {
    val api = CoreV1Api(config)
    done(create(api, namespace, "a"))
    def add(client: CoreV1Api, finalizer: String) = {
      val change = JObject("metadata" -> JObject("finalizers" -> JArray(List(JString(finalizer)))))
      await(client.patchCoreV1NamespacedConfigMap("a", namespace, change)).metadata.get.finalizers.get.sorted.mkString("+")
    }
    val strategic = api.withConfig(_.withRequestType("application/strategic-merge-patch+json"))
    List(add(api, "x/1"), add(strategic, "x/2"), add(api, "x/3")).mkString(" ")
  }

  def failures(config: ClientConfig, namespace: String): String = {
    val api = CoreV1Api(config)
    done(create(api, namespace, "a"))
    List(
      refusal(await(api.readCoreV1NamespacedConfigMap("b", namespace))),
      refusal(await(create(api, namespace, "a"))),
      refusal(await(create(api, namespace, "Not a name")))
    ).mkString(", ")
  }

  def lease(config: ClientConfig, namespace: String): String = {
    val api = CoordinationV1Api(config)
    def at(seconds: String) = Some(OffsetDateTime.parse(s"2030-01-02T03:04:$seconds"))
    def replace(lease: Lease) = await(api.replaceCoordinationV1NamespacedLease("a", namespace, lease))
    val spec = LeaseSpec(holderIdentity = Some("me"), acquireTime = at("00Z"))
    val first = await(api.createCoordinationV1NamespacedLease(namespace, Lease(metadata = named("a"), spec = Some(spec))))
    val renewed = List("05Z", "05.12Z", "05.123456789+01:00").map { seconds =>
      val read = await(api.readCoordinationV1NamespacedLease("a", namespace))
      replace(read.copy(spec = read.spec.map(_.copy(renewTime = at(seconds))))).spec.get
    }
    s"${renewed.last.acquireTime.get.toLocalTime} ${renewed.map(_.renewTime.get.toLocalTime).mkString(" ")} ${refusal(replace(first))}"
  }

  /** The pager has a page, and then the server forgets the version that the list was of. */
  def expiredPages(config: ClientConfig, namespace: String, compact: java.util.function.Consumer[String]): String = {
    val api = CoordinationV1Api(config)
    def add(name: String) = await(api.createCoordinationV1NamespacedLease(namespace, Lease(metadata = named(name))))
    List("a", "b").foreach(add)
    val pager = api.listCoordinationV1NamespacedLeaseAll(namespace, limit = Some(1))
    refusal(await(pager.foreach(_ => compact.accept(add("c").metadata.get.resourceVersion.get))))
  }
}
