import java.time.ZoneId

import scala.concurrent.{Await, Future}
import scala.concurrent.duration._
import scala.jdk.CollectionConverters._

import dev.scalaapi.runtime.client.ClientConfig

object ZooCalls {
  private def await[A](call: Future[A]): A = Await.result(call, 30.seconds)

  def lenientAnimal(config: ClientConfig): String = {
    val response = await(zoo.lenient.api.DefaultApi(config).animalWithResponse())
    (zoo.lenient.Serializer.serialize(response.body) +: response.deviations.asScala.map(_.toString)).mkString("\n")
  }

  def strictAnimal(config: ClientConfig): String =
    zoo.strict.Serializer.serialize(await(zoo.strict.api.DefaultApi(config).animal()))

  def lenientName(config: ClientConfig): String = await(zoo.lenient.api.DefaultApi(config).name())

  def strictName(config: ClientConfig): String = await(zoo.strict.api.DefaultApi(config).name())

  def strictCount(config: ClientConfig): String = await(zoo.strict.api.DefaultApi(config).count()).toString

  def lenientRelease(config: ClientConfig): String =
    await(zoo.lenient.api.DefaultApi(config).releaseWithResponse()).status.toString

  def lenientKeepers(config: ClientConfig): String = {
    val response = await(zoo.lenient.api.DefaultApi(config).keepersWithResponse())
    val badges = List.newBuilder[Long]
    response.body.foreach(keeper => { badges += keeper.badge; () })
    s"${badges.result()} ${response.deviations.size}"
  }

  def stored(json: String): String = {
    import zoo.strict.Serializer
    import zoo.strict.model.Animal
    val repaired = Serializer.deserializeLeniently[Animal](json, ZoneId.of("Asia/Tokyo"))
    s"${Serializer.deserialize[Animal](json).isLeft} ${repaired.map(it => (it.value.seen, it.deviations.size))}"
  }
}
