package dev.scalaapi.pekko

import org.apache.pekko.http.scaladsl.model.Uri
import org.apache.pekko.http.scaladsl.model.headers.`Raw-Request-URI`
import org.apache.pekko.http.scaladsl.server.RequestContext
import scala.util.Try

/** The path that is left to a route, and the query. In Pekko's model, `%2C` is `,` and the segments `..` are gone. */
private object Target {

  /** As it was sent, if that is known and means what the directives around the route saw. They may have rewritten it. */
  def of(context: RequestContext): String = {
    val uri = context.request.uri
    val modelled = context.unmatchedPath.toString + uri.rawQueryString.fold("")("?" + _)
    def meansTheSame(sent: String): Boolean = sent == modelled ||
      Try(Uri("http://host" + sent)).toOption.exists { parsed =>
        parsed.path == context.unmatchedPath && parsed.rawQueryString == uri.rawQueryString
      }
    context.request
      .header[`Raw-Request-URI`]
      .map(sent => withoutSegments(sent.uri, slashes(uri.path) - slashes(context.unmatchedPath)))
      .filter(meansTheSame)
      .getOrElse(modelled)
  }

  private def slashes(path: Uri.Path): Int =
    Iterator.iterate(path)(_.tail).takeWhile(!_.isEmpty).count(_.startsWithSlash)

  private def withoutSegments(sent: String, count: Int): String = {
    val ofOrigin = if (sent.startsWith("/")) 0 else 2
    val start = (0 to ofOrigin + count).foldLeft(-1)((last, _) => sent.indexOf('/', last + 1))
    sent.substring(start.max(0))
  }
}
