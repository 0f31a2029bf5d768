import java.util.concurrent.atomic.AtomicInteger

import com.acme.shelter.api.PetApiFailures
import com.acme.shelter.model._
import com.acme.shelter.ziodsl.{PetApi, PetService, WebhookHandler, WebhookSender}
import dev.scalaapi.runtime.interop.ZioStreams
import dev.scalaapi.runtime.server.{ApiServer, RequestContext}
import dev.scalaapi.runtime.{Binary, ServerSentEvent}
import zio.stream.ZStream
import zio.{Console, FiberRef, Runtime, Task, UIO, Unsafe, ZIO}

object ZioUse {
  private type Items[A] = ZStream[Any, Throwable, A]

  private def note(event: String): UIO[Unit] = ZIO.succeed(Probe.note(event))
  private def next(): Task[String] = ZIO.attemptBlocking(Probe.next())
  private def bytes(text: String): Items[Byte] = ZStream.fromIterable(text.getBytes.toList)
  private def text(bytes: Items[Byte]): Task[String] = bytes.runCollect.map(Probe.text)
  private def show(what: String)(result: Task[Any]): Task[Unit] = result.either.flatMap(each => Console.printLine(s"$what: ${Probe.outcome(each)}"))
  private def interruptedAfterEvent(work: Task[Any]): Task[String] = work.fork.flatMap(next() *> _.interrupt) *> next()

  private class Pets(trace: FiberRef[String]) extends PetService {
    def getPet(id: String, context: RequestContext): Task[Pet] = id match {
      case "lost"   => ZIO.fail(PetService.Errors.getPetNotFound(Fault("lost")))
      case "slow"   => (note("started") *> ZIO.never).onInterrupt(note("cancelled"))
      case "quits"  => ZIO.interrupt
      case "throws" => throw new IllegalStateException
      case "traced" => trace.get.map(Pet(_))
      case _        => ZIO.succeed(Pet(id))
    }

    def listPets(cursor: Option[String], context: RequestContext): Task[PetPage] = ZIO.succeed(Probe.page(cursor))

    def importPets(body: Items[Pet], context: RequestContext): Task[Int] =
      body.tap(pet => note("arrived").when(pet.name == "watched")).runCount.map(_.toInt)

    def steps(id: String, context: RequestContext): Task[Items[Int]] = id match {
      case "lost"    => ZIO.fail(PetService.Errors.stepsNotFound(Fault("lost")))
      case "endless" => ZIO.succeed(ZStream.iterate(1)(_ + 1).ensuring(note("stopped")))
      case "quiet"   => ZIO.succeed((ZStream(1) ++ ZStream.never).ensuring(note("stopped")))
      case "broken"  => ZIO.succeed(ZStream(1) ++ ZStream.die(new Exception))
      case "quits"   => ZIO.succeed(ZStream(1) ++ ZStream.fromZIO(ZIO.interrupt))
      case _         => ZIO.succeed(ZStream(1, 2) ++ ZStream(3))
    }

    def callPet(id: String, stream: Option[Boolean], context: RequestContext): Task[Pet] = ZIO.succeed(Pet(id))

    override def callPetStreaming(id: String, stream: Option[Boolean], context: RequestContext): Task[Items[ServerSentEvent[Pet]]] =
      ZIO.succeed(ZStream(ServerSentEvent.of(Pet(id))))

    def getPhoto(id: String, context: RequestContext): Task[Items[Byte]] = ZIO.attempt {
      context.addResponseHeader("Content-Type", "image/png")
      context.addResponseHeader("Content-Length", "5")
      bytes("pho") ++ bytes("to")
    }

    def putPhoto(id: String, body: Option[Items[Byte]], context: RequestContext): Task[String] =
      body.fold[Task[String]](ZIO.succeed("none"))(text(_).map(_ + " " + Probe.framing(context)))

    def getPapers(id: String, context: RequestContext): Task[GetPapersResult] = {
      val content = if (id == "endless") bytes("x" * 999).forever.ensuring(note("stopped")) else bytes("papers")
      ZioStreams.binary(content).map(GetPapersResult.Ok(_))
    }

    def addPapers(id: String, scan: Binary, context: RequestContext): Task[String] = text(ZioStreams.bytes(scan))
  }

  private def calls(api: PetApi): Task[Unit] = for {
    _ <- show("plain")(api.getPet("rex").map(_.name))
    _ <- show("response")(api.getPetWithResponse("rex").map(_.status))
    _ <- show("request object")(api.getPet(GetPetArguments("rex")).map(_.name))
    _ <- show("declared")(api.getPet("lost"))
    _ <- show("sealed")(api.getPetOrFailure("lost").map(_.left.map { case PetApiFailures.GetPetFailure.NotFound(fault) => fault.message }))
    _ <- show("throws")(api.getPet("throws"))
    _ <- show("quits")(api.getPet("quits"))
    _ <- show("variant left out")(api.withConfig(_.withHeader("Accept", "text/csv")).getPetAsCsv("rex"))
    _ <- show("caller leaves")(interruptedAfterEvent(api.getPet("slow")))

    _ <- show("first items")(api.listPetsAll().take(2).runCount.map(count => s"$count of page ${Probe.fetched.get}"))
    _ <- show("all")(api.listPetsAll().map(_.name).mkString)
    position <- api.listPetsPages().runHead.map(_.flatMap(_.next))
    _ <- show("resumed")(api.listPetsPages(from = position).map(_.items.map(_.name).mkString).runCollect.map(_.toList))

    _ <- show("items")((api.steps("rex") ++ api.steps("rex")).runCollect.map(_.toList))
    _ <- show("events")(api.callPetStreaming("rex").map(_.data.name).mkString)
    _ <- show("refused stream")(api.steps("lost").runDrain)
    _ <- show("sealed stream")(ZIO.scoped[Any](api.stepsOrFailure("rex").flatMap {
      case Right(steps)  => steps.runCollect.map(_.toList.toString)
      case Left(failure) => ZIO.succeed(failure.toString)
    }))
    _ <- show("broken stream")(api.steps("broken").runDrain)
    _ <- show("stream quits")(api.steps("quits").runDrain)
    _ <- show("abandoned")(api.steps("endless").take(3).runDrain *> next())
    _ <- show("cancelled")(interruptedAfterEvent(api.steps("quiet").foreach(_ => note("item"))))
    _ <- show("never run")(ZIO.scoped[Any](api.stepsWithResponse("endless")) *> next())
    _ <- show("run too late")(ZIO.scoped[Any](api.stepsWithResponse("rex")).flatMap(_.body.runDrain))

    _ <- show("upload")(api.importPets(ZStream(Pet("a"), Pet("b")).forever.take(1000)))
    _ <- show("bad item")(api.importPets(ZStream(Pet("a"), Pet(""))))
    _ <- show("upload fails")(api.importPets(ZStream(Pet("a")) ++ ZStream.fail(new ArithmeticException)))
    unending = (ZStream(Pet("watched")) ++ ZStream.never).ensuring(note("stopped"))
    _ <- show("upload cancelled")(interruptedAfterEvent(api.importPets(unending)))

    _ <- show("download")(ZIO.scoped[Any](api.getPhotoWithResponse("rex").flatMap { response =>
      val framing = List("Content-Type", "Content-Length").map(response.headers.first(_).get).mkString(" ")
      text(response.body).map(_ + " " + framing)
    }))
    _ <- show("bytes")(api.putPhoto("rex", Some(api.getPhoto("rex")), Some("image/gif"), Some(5)))
    _ <- show("no bytes")(api.putPhoto("rex"))
    _ <- show("part")(ZioStreams.binary(bytes("scan")).flatMap(api.addPapers("rex", _)))
    _ <- show("choice")(ZIO.scoped[Any](api.getPapers("rex").flatMap {
      case GetPapersResult.Ok(file) => text(ZioStreams.bytes(file))
      case other                    => ZIO.succeed(other.toString)
    }))
    _ <- show("choice never read")(ZIO.scoped[Any](api.getPapers("endless")) *> next())

    made = new AtomicInteger
    counted <- ZioStreams.itemStream(ZStream.repeatZIO(ZIO.succeed(made.incrementAndGet())).ensuring(note("stopped")))
    _ <- show("back-pressure")(ZioStreams.items(counted).take(2).runDrain *> next().map(_ + " at " + made))
  } yield ()

  private val hooks = new WebhookHandler {
    override def adopted(body: Pet, context: RequestContext): Task[Unit] = note(body.name)
  }

  def run(): Unit = {
    val program = ZIO.scoped[Any](for {
      trace <- FiberRef.make("its own")
      // As inside acquireRelease, which must not make the handlers uninterruptible.
      routes <- PetService.routes(new Pets(trace)).uninterruptible
      hookRoutes <- WebhookHandler.routes(hooks)
      server <- ZIO.fromAutoCloseable(ZIO.attemptBlocking[ApiServer](Probe.builder(routes).serve(hookRoutes).start()))
      api = PetApi(Probe.config(server))
      ofRequest <- trace.locally("of the request")(ZIO.runtime[Any])
      engine = Probe.builder(routes).middleware { (context, rest) =>
        context.setAttribute("dev.scalaapi.zioRuntime", ofRequest)
        rest.proceed()
      }
      _ <- calls(api)
      _ <- show("webhook")(WebhookSender(server.baseUrl + "/webhooks/adopted").adopted(Pet("rex")) *> next())
      _ <- show("fiber")(api.getPet("traced").map(_.name))
      _ <- show("fiber")(PetApi(engine.inMemory()).getPet("traced").map(_.name))
    } yield ())
    Unsafe.unsafe(implicit unsafe => Runtime.default.unsafe.run(program.onExecutionContext(Probe.oneThread)).getOrThrow())
  }
}
