package com.acme.demo

import com.acme.demo.Loopback._
import com.acme.demo.model.{All, Sealed}

/** Requests to the mock, which checks them as any server does. */
object Calls {
  private def send(method: String, path: String, body: String, headers: String*) = {
    val mock = start(server.ApiMain.mock())
    try raw(method, mock.baseUrl + path, body, headers: _*)
    finally mock.close()
  }

  def put(path: String, mediaType: String, body: String, wait: String): Int =
    send("PUT", path, body, "Content-Type", mediaType, "wait", wait).statusCode

  def addSealed(body: String): Int = send("POST", "/sealed", body, "Content-Type", "application/json").statusCode

  def madeUp(): String = {
    val all = send("PUT", "/days/1", "{}", "Content-Type", "application/json").body
    val one = send("POST", "/sealed", "{}", "Content-Type", "application/json").body
    same(Serializer.deserialize[All](all).map(Codec.validate(_)), Right(Nil))
    same(Serializer.deserialize[Sealed](one).map(Codec.validate(_)), Right(Nil))
    all
  }
}
