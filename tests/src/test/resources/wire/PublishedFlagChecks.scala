package com.acme.demo

import scala.util.Try

import com.acme.demo.Canned._
import com.acme.demo.Loopback._
import dev.scalaapi.runtime.Binary
import dev.scalaapi.runtime.client.ApiError
import dev.scalaapi.runtime.internal.json.Json

/** Clients of the published specs of Kubernetes and OpenAI, in editions 2 and 3, against stand-ins. */
class PublishedFlagChecks extends AutoCloseable {
  private val json = new Canned("application/json")
  private val events = new Canned("text/event-stream")
  private val toJson = recording.withBaseUrlForAll(json.url)
  private val toEvents = recording.withBaseUrlForAll(events.url)

  def close(): Unit = List(json, events).foreach(_.close())

  private val added =
    """{"type":"ADDED","object":{"kind":"Pod","metadata":{"name":"web","resourceVersion":"7"},"spec":{"containers":[]}}}"""
  private val bookmark =
    """{"type":"BOOKMARK","object":{"kind":"Pod","metadata":{"resourceVersion":"9","creationTimestamp":null},""" +
      """"spec":{"containers":null},"status":{}}}"""
  private val gone = """{"type":"ERROR","object":{"kind":"Status","metadata":{},"status":"Failure","code":410}}"""

  def podsAreWatched(): Unit = {
    json.text = s"$added\n$bookmark\n"
    val versions = List(Some("7"), Some("9"))
    val pods = api.CoreV1Api(toJson)
    same(all(pods.listCoreV1NamespacedPodStreaming("shop")).map(_.getObject.metadata.get.resourceVersion), versions)
    same(sent.uri.getQuery, "watch=true")
    same(all(pods.watchCoreV1NamespacedPod("web", "shop")).map(_.getObject.metadata.get.resourceVersion), versions)
    val olderPods = older.api.CoreV1Api(toJson).listCoreV1NamespacedPodStreaming("shop")
    same(all(olderPods).map(_.getObject.metadata.get.resourceVersion), versions)
    json.text = gone
    val failed = Try(all(pods.listCoreV1NamespacedPodStreaming("shop"))).failed.toOption
    same(failed.collect { case ApiError(410, status: model.IoK8sApimachineryPkgApisMetaV1Status) => status.code }, Some(Some(410)))
  }

  private val question = """{"model":"m","messages":[{"role":"user","content":"hi"}]}"""
  private val head = """"id":"c","created":1,"model":"m""""

  def aChatIsStreamed(): Unit = {
    val choice = """{"index":0,"delta":{"content":"Hi"},"finish_reason":null}"""
    events.text = s"""data: {$head,"object":"chat.completion.chunk","choices":[$choice]}\n\ndata: [DONE]\n\n"""
    val second = chat2.api.ChatApi(toEvents)
      .createChatCompletionStreaming(Json.read(chat2.model.CreateChatCompletionRequest.codec, question))
    same(all(second).map(_.data.choices.head.delta.content.flatten), List(Some("Hi")))
    holds(sentBody, "\"stream\":true")
    val request = Json.read(chat3.model.CreateChatCompletionRequest.codec, question)
    val third = chat3.api.ChatApi(toEvents).createChatCompletionStreaming(request)
    same(all(third).map(_.data.choices.head.delta.content.flatten), List(Some("Hi")))
    json.text = s"""{$head,"object":"chat.completion","choices":[]}"""
    same(await(chat3.api.ChatApi(toJson).createChatCompletion(request)).id, "c")
  }

  def aResponseIsStreamed(): Unit = {
    events.text = "event: response.output_text.delta\n" +
      """data: {"type":"response.output_text.delta","item_id":"i","output_index":0,"content_index":0,""" +
      """"delta":"Hi","sequence_number":1,"logprobs":[]}""" + "\n\n"
    val second = chat2.api.ResponsesApi(toEvents).createResponseStreaming(chat2.model.CreateResponse())
    holds(all(second).map(_.data).mkString, "ResponseTextDeltaEvent", "Hi")
    val third = chat3.api.ResponsesApi(toEvents).createResponseStreaming(chat3.model.CreateResponse())
    holds(all(third).map(_.data).mkString, "ResponseTextDeltaEvent", "Hi")
    same(sentBody, """{"stream":true}""")
  }

  def aTranscriptionIsStreamed(): Unit = {
    events.text = """data: {"type":"transcript.text.delta","delta":"Hi"}""" + "\n\n"
    val sound = Binary.utf8("sound")
    val second = chat2.api.AudioApi(toEvents)
      .createTranscriptionStreaming(sound, Json.read(chat2.model.CreateTranscriptionRequest.Model.codec, "\"m\""))
    holds(all(second).map(_.data).mkString, "TranscriptTextDeltaEvent", "Hi")
    val third = chat3.api.AudioApi(toEvents)
      .createTranscriptionStreaming(sound, Json.read(chat3.model.CreateTranscriptionRequest.Model.codec, "\"m\""))
    holds(all(third).map(_.data).mkString, "TranscriptTextDeltaEvent", "Hi")
    assert("(?s)name=\"stream\".*?\r\n\r\ntrue\r\n".r.findFirstIn(sentBody).nonEmpty, sentBody)
  }

  def aRunHasTheEventsThatNoOperationNames(): Unit = {
    events.text = "event: thread.message.delta\n" +
      """data: {"id":"m","object":"thread.message.delta","delta":{"role":"assistant"}}""" + "\n\nevent: done\ndata: [DONE]\n\n"
    val run = chat3.api.AssistantsApi(toEvents).createRunStreaming("t", chat3.model.CreateRunRequest(assistantId = "a"))
    val items: List[chat3.model.AssistantStreamEvent] = all(run).map(_.data)
    holds(items.mkString, "MessageDeltaObject", "DoneEvent")
  }

  /** The spec says that they are like the plain result, but that requires a `finish_reason`. */
  def eventsThatAreNotDeclaredAreFreeForm(): Unit = {
    events.text = "data: {\"id\":\"c\"}\n\ndata: [DONE]\n\n"
    val request = Json.read(chat3.model.CreateCompletionRequest.codec, """{"model":"m","prompt":"hi"}""")
    same(all(chat3.api.CompletionsApi(toEvents).createCompletionStreaming(request)).map(_.data.values), List(Map("id" -> "c")))
  }
}
