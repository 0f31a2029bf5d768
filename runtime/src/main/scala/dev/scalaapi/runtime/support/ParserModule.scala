package dev.scalaapi.runtime.support

import dev.scalaapi.runtime.internal.json.Json
import org.json4s.JValue

/** The base of each generated package's `Parser` object. */
abstract class ParserModule {

  /** The tree of the JSON, with every digit of its numbers, or the path and cause of the first fault. */
  def parse(json: String): Either[String, JValue] = Decoded(Json.read(Codecs.anyJson, json))

  /** The tree as compact JSON. */
  def deparse(tree: JValue): String = Json.writeString(Codecs.anyJson, tree)
}
