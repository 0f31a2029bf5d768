package dev.scalaapi.ziohttp

import dev.scalaapi.runtime.server.engine.ApiHandler
import dev.scalaapi.runtime.server.engine.Route.Match
import scala.jdk.CollectionConverters._
import zio.http.codec.{PathCodec, SegmentCodec}
import zio.http.{Handler, Method, Path, Request, Response, Route, RoutePattern, Routes, URL}
import zio.{Chunk, Runtime, Scope, ZIO}

/** Tells ZIO HTTP's router of the API's paths, since a route cannot pass a request on. The API still finds the operation. */
private final class PathRoutes[R](
    api: ApiHandler,
    runtime: Runtime[Any],
    notFound: Option[Handler[R, Response, Request, Response]]
) {
  import PathRoutes._

  def declared: Routes[R, Nothing] = {
    val all = for {
      entry <- api.methodsByPath.asScala.toList
      method <- entry._2.asScala.toList
    } yield method -> parse(entry._1.split('/').toList).toVector
    Routes.fromIterable(all.groupMap(_._1)(_._2).toList.flatMap { case (method, paths) =>
      val distinct = (paths.iterator ++ detours(paths, 0)).distinctBy(_.map(withoutName))
      distinct.take(paths.size + MostDetours).map(routeOf(Method.fromString(method), _))
    })
  }

  def wildcard: Route[R, Nothing] = routeOf(Method.ANY, Vector(Rest))

  private def routeOf(method: Method, path: Vector[Segment]): Route[R, Nothing] = {
    val known = path.filter(_ != Rest)
    val pattern = known.foldLeft(RoutePattern.fromMethod(method)) {
      case (above, Fixed(text))      => above / PathCodec.segment(SegmentCodec.literal(text))
      case (above, Varying(name, _)) => above / PathCodec.string(name).transform(_ => ())(_ => name)
      case (above, Rest)             => above
    }
    val hasSemicolons = known.map {
      case Varying(_, marked) => marked
      case _                  => true
    }
    def serve(request: Request, rest: Chunk[String]): ZIO[Scope with R, Response, Response] = {
      // Counted from the end, since `nest` may have put a prefix before it.
      val own = request.path.segments.takeRight(known.size + rest.size)
      val target = Target.of(own, hasSemicolons.lift(_).contains(true), request.url)
      // A body that is arriving must be taken up now, on Netty's thread. Any other request may be run more than once.
      val isArriving = request.remoteAddress.nonEmpty && !request.body.isComplete
      if (isArriving) begin(request, target) else ZIO.suspendSucceed(begin(request, target))
    }
    if (known.size == path.size)
      Route.handledIgnoreParams(pattern)(Handler.scoped[R](Handler.fromFunctionZIO[Request](serve(_, Chunk.empty))))
    else
      Route.handled(pattern / PathCodec.trailing)(Handler.scoped[R](Handler.fromFunctionZIO[(Path, Request)] {
        case (rest, request) => serve(request, rest.segments)
      }))
  }

  private def begin(request: Request, target: String): ZIO[Scope with R, Response, Response] = {
    val sent = new ZioRequest(request, target, new Upload(request, runtime))
    val route = api.route(sent)
    notFound.filter(_ => route.`match` == Match.NONE) match {
      case Some(handler) => handler(request)
      case None =>
        sent.body.startIfAnnounced()
        ZIO.runtime[Any].map(sent.offer) *> Exchange.serve(route, request.method, sent.body)
    }
  }
}

private object PathRoutes {
  private sealed trait Segment
  private final case class Fixed(text: String) extends Segment
  private final case class Varying(name: String, hasSemicolons: Boolean) extends Segment
  private case object Rest extends Segment

  private val Variable = """\{(;?)(.*?)(\+?)\}""".r

  /** For each method. The time that the router takes to start grows with the square of its routes. */
  private val MostDetours = 200

  private def parse(segments: List[String]): List[Segment] = segments match {
    case Nil                                 => Nil
    case Variable(marker, name, "+") :: _    => List(Varying(name, marker.nonEmpty), Rest)
    case Variable(marker, name, _) :: others => Varying(name, marker.nonEmpty) :: parse(others)
    // Decoded and tidied as the path of a request is.
    case text :: others => URL.decode("/" + text).toSeq.flatMap(_.path.segments).map(Fixed(_)).toList ::: parse(others)
  }

  private def withoutName(segment: Segment): Segment = segment match {
    case _: Varying => Varying("", hasSemicolons = false)
    case other      => other
  }

  /** At a dead end the router goes back to its first choice, not its last. So beside `/pets/mine` it would give
    * `/pets/mine/photo` to the application's wildcard and not to `/pets/{id}/photo`, unless that path has a route.
    */
  private def detours(paths: List[Vector[Segment]], at: Int): Iterator[Vector[Segment]] = {
    val (fixed, open) = paths.filter(_.size > at).partition(_(at).isInstanceOf[Fixed])
    val belowFixed = fixed.groupBy(_(at)).iterator.flatMap { case (segment, own) =>
      val made = open.map(path => path.patch(at, List(segment), if (path(at) == Rest) 0 else 1))
      made.iterator ++ detours(own ::: made, at + 1)
    }
    if (open.isEmpty) belowFixed else belowFixed ++ detours(open, at + 1)
  }
}
