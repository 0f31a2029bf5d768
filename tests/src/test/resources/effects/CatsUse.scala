import java.util.concurrent.atomic.AtomicInteger

import cats.effect.std.Dispatcher
import cats.effect.unsafe.implicits.global
import cats.effect.{Async, IO, IOLocal, Resource}
import com.acme.shelter.api.PetApiFailures
import com.acme.shelter.catsdsl.{PetApi, PetService, WebhookHandler, WebhookSender}
import com.acme.shelter.model._
import dev.scalaapi.runtime.interop.{CatsFiber, CatsStreams}
import dev.scalaapi.runtime.server.{ApiServer, RequestContext}
import dev.scalaapi.runtime.{Binary, ServerSentEvent}
import fs2.Stream

object CatsUse {
  private def note(event: String): IO[Unit] = IO(Probe.note(event))
  private def next(): IO[String] = IO.blocking(Probe.next())
  private def bytes(text: String): Stream[IO, Byte] = Stream.emits(text.getBytes.toList)
  private def text(bytes: Stream[IO, Byte]): IO[String] = bytes.compile.toList.map(Probe.text)
  private def show(what: String)(result: IO[Any]): IO[Unit] = result.attempt.flatMap(each => IO.println(s"$what: ${Probe.outcome(each)}"))

  private class Pets(trace: IOLocal[String]) extends PetService[IO] {
    def getPet(id: String, context: RequestContext): IO[Pet] = id match {
      case "lost"   => IO.raiseError(PetService.Errors.getPetNotFound(Fault("lost")))
      case "slow"   => (note("started") *> IO.never).onCancel(note("cancelled"))
      case "quits"  => IO.canceled.as(Pet(id))
      case "throws" => throw new IllegalStateException
      case "traced" => trace.get.map(Pet(_))
      case _        => IO.pure(Pet(id))
    }

    def listPets(cursor: Option[String], context: RequestContext): IO[PetPage] = IO(Probe.page(cursor))

    def importPets(body: Stream[IO, Pet], context: RequestContext): IO[Int] =
      body.evalTap(pet => IO.whenA(pet.name == "watched")(note("arrived"))).compile.count.map(_.toInt)

    def steps(id: String, context: RequestContext): IO[Stream[IO, Int]] = id match {
      case "lost"    => IO.raiseError(PetService.Errors.stepsNotFound(Fault("lost")))
      case "endless" => IO.pure(Stream.iterate(1)(_ + 1).covary[IO].onFinalize(note("stopped")))
      case "quiet"   => IO.pure((Stream(1) ++ Stream.never[IO]).onFinalize(note("stopped")))
      case "broken"  => IO.pure(Stream(1) ++ Stream.raiseError[IO](new Exception))
      case "quits"   => IO.pure(Stream(1) ++ Stream.exec(IO.canceled))
      case _         => IO.pure(Stream(1, 2) ++ Stream(3))
    }

    def callPet(id: String, stream: Option[Boolean], context: RequestContext): IO[Pet] = IO.pure(Pet(id))

    override def callPetStreaming(id: String, stream: Option[Boolean], context: RequestContext): IO[Stream[IO, ServerSentEvent[Pet]]] =
      IO.pure(Stream(ServerSentEvent.of(Pet(id))))

    def getPhoto(id: String, context: RequestContext): IO[Stream[IO, Byte]] = IO {
      context.addResponseHeader("Content-Type", "image/png")
      context.addResponseHeader("Content-Length", "5")
      bytes("pho") ++ bytes("to")
    }

    def putPhoto(id: String, body: Option[Stream[IO, Byte]], context: RequestContext): IO[String] =
      body.fold(IO.pure("none"))(text(_).map(_ + " " + Probe.framing(context)))

    def getPapers(id: String, context: RequestContext): IO[GetPapersResult] = {
      val content = if (id == "endless") bytes("x" * 999).repeat.onFinalize(note("stopped")) else bytes("papers")
      CatsStreams.binary(content).map(GetPapersResult.Ok(_))
    }

    def addPapers(id: String, scan: Binary, context: RequestContext): IO[String] = text(CatsStreams.bytes[IO](scan))
  }

  private def calls(api: PetApi[IO]): IO[Unit] = for {
    _ <- show("plain")(api.getPet("rex").map(_.name))
    _ <- show("response")(api.getPetWithResponse("rex").map(_.status))
    _ <- show("request object")(api.getPet(GetPetArguments("rex")).map(_.name))
    _ <- show("declared")(api.getPet("lost"))
    _ <- show("sealed")(api.getPetOrFailure("lost").map(_.left.map { case PetApiFailures.GetPetFailure.NotFound(fault) => fault.message }))
    _ <- show("throws")(api.getPet("throws"))
    _ <- show("quits")(api.getPet("quits"))
    _ <- show("variant left out")(api.withConfig(_.withHeader("Accept", "text/csv")).getPetAsCsv("rex"))
    _ <- show("caller leaves")(api.getPet("slow").background.surround(next()) *> next())

    _ <- show("first items")(api.listPetsAll().take(2).compile.count.map(count => s"$count of page ${Probe.fetched.getAndSet(0)}"))
    _ <- show("all")(api.listPetsAll().map(_.name).compile.string)
    position <- api.listPetsPages().head.compile.lastOrError.map(_.next)
    _ <- show("resumed")(api.listPetsPages(from = position).map(_.items.map(_.name).mkString).compile.toList)

    _ <- show("items")((api.steps("rex") ++ api.steps("rex")).compile.toList)
    _ <- show("events")(api.callPetStreaming("rex").map(_.data.name).compile.string)
    _ <- show("refused stream")(api.steps("lost").compile.drain)
    _ <- show("sealed stream")(api.stepsOrFailure("rex").use(_.fold(IO.pure, _.compile.toList)))
    _ <- show("broken stream")(api.steps("broken").compile.drain)
    _ <- show("stream quits")(api.steps("quits").compile.drain)
    _ <- show("abandoned")(api.steps("endless").take(3).compile.drain *> next())
    _ <- show("cancelled")(api.steps("quiet").foreach(_ => note("item")).compile.drain.background.surround(next()) *> next())
    _ <- show("never run")(api.stepsWithResponse("endless").use_ *> next())
    _ <- show("run too late")(api.stepsWithResponse("rex").use(response => IO.pure(response.body)).flatMap(_.compile.drain))

    _ <- show("upload")(api.importPets(Stream(Pet("a"), Pet("b")).repeatN(500)))
    _ <- show("bad item")(api.importPets(Stream(Pet("a"), Pet(""))))
    _ <- show("upload fails")(api.importPets(Stream(Pet("a")) ++ Stream.raiseError[IO](new ArithmeticException)))
    unending = (Stream(Pet("watched")) ++ Stream.never[IO]).onFinalize(note("stopped"))
    _ <- show("upload cancelled")(api.importPets(unending).background.surround(next()) *> next())

    _ <- show("download")(api.getPhotoWithResponse("rex").use { response =>
      val framing = List("Content-Type", "Content-Length").map(response.headers.first(_).get).mkString(" ")
      text(response.body).map(_ + " " + framing)
    })
    _ <- show("bytes")(api.putPhoto("rex", Some(api.getPhoto("rex")), Some("image/gif"), Some(5)))
    _ <- show("no bytes")(api.putPhoto("rex"))
    _ <- show("part")(CatsStreams.binary(bytes("scan")).flatMap(api.addPapers("rex", _)))
    _ <- show("choice")(api.getPapers("rex").use {
      case GetPapersResult.Ok(file) => text(CatsStreams.bytes[IO](file))
      case other                    => IO.pure(other)
    })
    _ <- show("choice never read")(api.getPapers("endless").use_ *> next())

    made = new AtomicInteger
    counted <- CatsStreams.itemStream(Stream.repeatEval(IO(made.incrementAndGet())).onFinalize(note("stopped")))
    _ <- show("back-pressure")(CatsStreams.items[IO, Int](counted).take(2).compile.drain *> next().map(_ + " at " + made))
  } yield ()

  /** As an engine's, whose middleware has set a local. */
  private def fiber(dispatcher: Dispatcher[IO], trace: IOLocal[String]): CatsFiber[IO] = new CatsFiber[IO] {
    def effect: Async[IO] = Async[IO]
    def start(work: IO[Unit]): Runnable = {
      val cancel = dispatcher.unsafeRunCancelable(trace.set("of the request") *> work)
      () => { val _ = cancel() }
    }
  }

  private val hooks = new WebhookHandler[IO] {
    override def adopted(body: Pet, context: RequestContext): IO[Unit] = note(body.name)
  }

  def run(): Unit = {
    val program = for {
      trace <- Resource.eval(IOLocal("its own"))
      dispatcher <- Dispatcher.parallel[IO]
      routes <- PetService.routes(new Pets(trace))
      hookRoutes <- WebhookHandler.routes(hooks)
      server <- Resource.fromAutoCloseable(IO.blocking[ApiServer](Probe.builder(routes).serve(hookRoutes).start()))
      api = PetApi[IO](Probe.config(server))
      engine = Probe.builder(routes).middleware { (context, rest) =>
        context.setAttribute(CatsFiber.Attribute, fiber(dispatcher, trace))
        rest.proceed()
      }
    } yield calls(api) *>
      show("webhook")(WebhookSender[IO](server.baseUrl + "/webhooks/adopted").adopted(Pet("rex")) *> next()) *>
      show("fiber")(api.getPet("traced").map(_.name)) *>
      show("fiber")(PetApi[IO](engine.inMemory()).getPet("traced").map(_.name))
    program.use(identity).evalOn(Probe.oneThread).unsafeRunSync()
  }
}
