import java.net.{InetAddress, ServerSocket, Socket}
import java.util.concurrent.{Executors, LinkedBlockingQueue, TimeUnit}

import com.acme.demo.api.PetApi
import com.acme.demo.model.{Food, Home, Mix, Pet, Status}

/** Answers for the pets "rex" and "lost". For any other it waits until the client hangs up. */
object PetServer {
  private val listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress)
  private val threads = Executors.newCachedThreadPool()
  private val events = new LinkedBlockingQueue[String]

  val api: PetApi = PetApi(s"http://localhost:${listener.getLocalPort}")

  threads.execute(() => while (true) serveLater(listener.accept()))

  def nextEvent(): String = events.poll(30, TimeUnit.SECONDS)

  private def serveLater(socket: Socket): Unit = threads.execute { () =>
    val in = new java.io.BufferedReader(new java.io.InputStreamReader(socket.getInputStream))
    val head = Iterator.continually(in.readLine()).takeWhile(_.nonEmpty).toList
    def answer(status: Int, body: String): Unit = socket.getOutputStream.write(
      (s"HTTP/1.1 $status X\r\nConnection: close\r\nContent-Type: application/json\r\n" +
        s"Content-Length: ${body.length}\r\n\r\n$body").getBytes
    )
    if (head.head.contains("/rex")) answer(200, """{"pet_name":"Rex"}""")
    else if (head.head.contains("/lost")) answer(404, "{}")
    else {
      events.put("asked")
      events.put(if (scala.util.Try(in.read()).getOrElse(-1) < 0) "hung up" else "sent more")
    }
    socket.close()
  }
}

object WithCats {
  import scala.concurrent.duration._
  import cats.effect.unsafe.implicits.global
  import cats.effect.{Async, IO}
  import PetServer.api

  // docs: CatsCalls.io

  def run(): Unit = {
    var calls = 0
    val counted = CatsCalls.io { calls += 1; api.getPet("rex") }
    println(s"cats: $calls ${(counted *> counted).unsafeRunSync().petName} $calls")
    println(petIn[IO]("lost").attempt.unsafeRunSync().left.map(_.getClass.getSimpleName))
    println(CatsCalls.io(scala.concurrent.Future.unit).attempt.unsafeRunSync().left.map(_.getMessage))
    println(pet("slow").attempt.unsafeRunSync().left.map(_.getClass.getSimpleName))
    println(s"${PetServer.nextEvent()}, ${PetServer.nextEvent()}")
  }
}

object WithZio {
  import zio.{durationInt, Runtime, Task, Unsafe}
  import PetServer.api

  // docs: ZioCalls.task

  private def await[A](task: Task[A]): A = Unsafe.unsafe(implicit unsafe => Runtime.default.unsafe.run(task).getOrThrow())

  def run(): Unit = {
    var calls = 0
    val counted = ZioCalls.task { calls += 1; api.getPet("rex") }
    println(s"ZIO: $calls ${await(counted *> counted).petName} $calls")
    println(await(ZioCalls.task(api.getPet("lost")).either).left.map(_.getClass.getSimpleName))
    println(await(ZioCalls.task(scala.concurrent.Future.unit).either).left.map(_.getMessage))
    println(await(pet("slow")))
    println(s"${PetServer.nextEvent()}, ${PetServer.nextEvent()}")
  }
}

object WithCirce {
  import cats.effect.IO
  import cats.effect.unsafe.implicits.global
  import io.circe.parser.{decode, parse}
  import io.circe.{DecodingFailure, Json}
  import org.http4s.{Request, Response}
  import sttp.tapir.{EndpointIO, Schema}

  // docs: CirceCodecs._

  object WithHttp4s {
    // docs: CirceEntityCodec
  }

  // docs: jsonBody

  final case class Shelter(pets: List[Pet], counts: Map[Status, Int], home: Option[Home])

  def run(): Unit = {
    val full = """{"pet_name":"Rex","food":{"grain_share":3},"born":"2020-01-02T03:04:00Z",""" +
      """"price":12345678901234567890.10,"weight":1.5,"owner":null,"photo":"AQI=","notes":{"a":[0,true,null]}}"""
    println(s"circe: ${json.noSpaces} ${back.map(_.status)} ${decode[Pet](full).map(_.asJson) == parse(full)}")
    println(s"${Status.Sold.asJson} ${Food.Mix(Mix(3)).asJson.noSpaces} ${decode[Food.Mix]("7").isLeft}")
    println(decode[List[Pet]]("""[{"pet_name":1}]""").left.map(io.circe.Error.showError.show))
    locally {
      import io.circe.generic.auto._
      val shelter = """{"pets":[{"pet_name":"Rex"}],"counts":{"on-sale":1},"home":{"kind":"Cage","bar_count":4}}"""
      println(decode[Shelter](shelter).map(_.asJson.noSpaces) == Right(shelter))
      import com.acme.ids.model.Id
      assert(decode[Map[Id, Id]]("""{"1":2}""") == Right(Map(Id(1) -> Id(2))) && decode[Map[Id, Id]]("""{"x":2}""").isLeft)
      assert(Map(Id(1) -> Id(2)).asJson.noSpaces == """{"1":2}""")
    }
    val response = WithHttp4s.echo(Request[IO]().withEntity(full)).flatMap(_.as[String]).unsafeRunSync()
    println(s"http4s: ${response == full}")
    println(s"tapir: ${body.codec.decode(full).map(body.codec.encode) == sttp.tapir.DecodeResult.Value(full)}")
  }
}

object EffectsUse {
  def main(args: Array[String]): Unit = {
    val status = scala.util.Try {
      WithCats.run()
      WithZio.run()
      WithCirce.run()
    }.fold(failure => { failure.printStackTrace(); 1 }, _ => 0)
    System.exit(status)
  }
}
