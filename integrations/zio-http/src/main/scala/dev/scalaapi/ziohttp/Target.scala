package dev.scalaapi.ziohttp

import java.nio.charset.StandardCharsets.UTF_8
import java.util.HexFormat
import zio.Chunk
import zio.http.URL

/** Writes the path and query again, which ZIO HTTP keeps only decoded. What may separate the items of a list is left
  * unescaped, since a list is likelier than an item that holds its own separator.
  */
private object Target {
  private val InPath = "-._~!$&'()*+,=:@"
  private val InQuery = "-._~!$'()*,;:@/?"
  private val Escapes = HexFormat.of.withPrefix("%").withUpperCase

  /** A bare semicolon gets 400, so it is written only in the segments that `hasSemicolons`. */
  def of(segments: Chunk[String], hasSemicolons: Int => Boolean, url: URL): String = {
    val out = new java.lang.StringBuilder
    for (i <- segments.indices) escape(segments(i), if (hasSemicolons(i)) InPath + ";" else InPath, out.append('/'))
    if (segments.isEmpty || url.path.hasTrailingSlash) out.append('/'): Unit
    var separator = '?'
    url.queryParams.map.foreach { case (name, values) =>
      values.foreach { value =>
        escape(name, InQuery, out.append(separator))
        if (value.nonEmpty) escape(value, InQuery, out.append('='))
        separator = '&'
      }
    }
    out.toString
  }

  private def escape(text: String, kept: String, out: java.lang.StringBuilder): Unit =
    text.codePoints.forEach { point =>
      if (point < 128 && (Character.isLetterOrDigit(point) || kept.indexOf(point) >= 0)) out.append(point.toChar): Unit
      // It stands for bytes that were no UTF-8, which the API refuses.
      else if (point == 0xfffd) out.append("%FF"): Unit
      else Escapes.formatHex(out, Character.toString(point).getBytes(UTF_8)): Unit
    }
}
