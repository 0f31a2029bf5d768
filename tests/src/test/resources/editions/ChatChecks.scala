package com.acme.demo

import com.acme.demo.Loopback._
import com.acme.demo.model._

class ChatChecks extends AutoCloseable {
  private val expected =
    """{"messages":[{"role":"user","content":"hi","id":7},{"role":"answer","id":8,"name":"a"}],"stop":"end"}"""

  def close(): Unit = ()

  def aBranchsValueDoesForItsUnionInScala(): Unit = {
    val chat = Chat(List(UserMessage(content = "hi"), Answer(id = 8, name = "a")), stop = Some("end"))
    same(Serializer.serialize(chat), expected)
    same(chat.copy(stop = Some(List("a"))).stop, Some(Chat.Stop.TextList(List("a"))))
    same(chat.copy(stop = Some(3L)).stop, Some(Chat.Stop.Integer(3)))
  }

  def aBranchsValueDoesForItsUnionInJava(): Unit = {
    same(JavaChat.chat(), expected)
    same(JavaChat.withoutStop(), """{"messages":[]}""")
  }

  def whatAllBranchesHaveIsOnTheUnion(): Unit = {
    val messages: List[Message] = List(UserMessage(content = "hi"), Answer(id = 8, name = "a"), Refusal(id = 9, name = Some(None)))
    same(messages.map(each => (each.role, each.id + 1, each.name)), List(("user", 8L, None), ("answer", 9L, Some("a")), ("refusal", 10L, None)))
    same(messages.map(each => JavaChat.shared(each.asJava)), List("user 7 -", "answer 8 a", "refusal 9 -"))
    same(messages.map(_.sharedValue), List(None, None, None))
    assert(!classOf[Message].getMethods.exists(_.getName == "content"), "its types differ")
  }

  def casesHaveTheSpecsWords(): Unit = {
    val states = List[State](State.Running(State.RunningValue("a")), State.Paused(State.PausedValue("a")), State.Idle(State.IdleValue()))
    same(states.map(_.state), List("running", "paused", "idle"))
    same(Serializer.deserialize[Command]("""{"Say":"a"}"""), Right(Command.Say(Command.SayValue("a"))))
    same(Serializer.deserialize[Chat.Stop]("[1]"), Right(Chat.Stop.IntegerList(List(1L))))
  }

  def aTagThatOnlyTheUnionRequiresMakesNoCopyOfABranch(): Unit = {
    same(Serializer.serialize(List[Figure](Ring(), Bar())), """[{"$type":"ring"},{"$type":"bar"}]""")
    same(Serializer.deserialize[Figure]("""{"radius":1}"""), Left("$.$type: the required property is missing"))
  }

  def passwordsAreNotShown(): Unit = {
    val login = Login("ann", "p1", earlier = Some(List("p2")))
    same(login.toString, "Login(ann,***,Some(***),None)")
    same(login.copy(pin = Some("p3")).asJava.toString, "Login{user=ann, password=***, earlier=***, pin=***}")
    holds(Serializer.serialize(login), "p1", "p2")
  }
}
