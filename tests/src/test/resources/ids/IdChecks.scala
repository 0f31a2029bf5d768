package com.acme.demo

import com.acme.demo.JavaConverters._
import com.acme.demo.api.{KeysApi, OrdersApi}
import com.acme.demo.model.{Card, Count, CustomerId, Day, ItemPatch, Kind, Order, OrderId, Payment, Secret, Serial, Shelf, Sku, Target}
import com.acme.demo.server.ApiMain
import dev.scalaapi.runtime.client.ClientConfig
import dev.scalaapi.runtime.server.RequestLog
import java.time.LocalDate
import java.util.UUID
import scala.concurrent.Await
import scala.concurrent.duration._

final class IdChecks {
  private val uuid = UUID.fromString("00000000-0000-4000-8000-000000000001")
  private val id = OrderId(uuid)
  private val mock = ApiMain.mock().host("127.0.0.1").port(0).requestLog(RequestLog.none()).start()
  private val config = ClientConfig.defaults.withBaseUrl(mock.baseUrl)

  private def same(actual: Any, expected: Any): Unit = assert(actual == expected, s"expected $expected, but got $actual")

  def close(): Unit = mock.close()

  def anIdIsAValueThatPrintsAndParses(): Unit = {
    same(id.value, uuid)
    same(s"$id", uuid.toString)
    same(OrderId.parse(uuid.toString), Right(id))
    same(OrderId.parse("7").isLeft, true)
    same(Count.parse("0"), Left("$: must be at least 1"))
    same(id.equals(CustomerId(uuid)), false)
    same(id.asJava.asScala, id)
    same(List(Serial(10), Serial(9)).sorted, List(Serial(9), Serial(10)))
    same(Serializer.serialize(List(Serial(1))), "[1]")
    same(Codec.validate(Sku("a")).size, 1)
  }

  def aPasswordIsNotShown(): Unit = {
    same(s"${Secret("hush")} ${Secret("hush").asJava}", "*** ***")
    same(Serializer.serialize(Secret("hush")), "\"hush\"")
  }

  def defaultsTagsAndBranchesHaveTheType(): Unit = {
    val order = Order(id, target = Some(id: Target))
    same((order.count, order.skuOrDefault, order.dayOrDefault), (Count(1), Sku("A"), Day(LocalDate.of(2020, 1, 2))))
    same(order.target, Some(Target.OrderId(id)))
    same(Card().kind, Kind("Card"))
    same(Serializer.serialize[Payment](Card(Kind(""))), """{"kind":"Card"}""")
  }

  def aPatchHasTheTypeWhereItsBranchesAgree(): Unit =
    same(Codec.validate(ItemPatch(code = Some(Some("no SKU")), order = Some(Some(id)))).size, 0)

  def keysHaveTheType(): Unit = {
    val json = s"""{"$uuid":2}"""
    same(Serializer.serialize(Map(id -> 2L)), json)
    same(Serializer.deserialize[Shelf](s"""{"stock":$json}"""), Right(Shelf(Some(Map(id -> 2L)))))
    same(Serializer.deserialize[Map[Serial, Int]]("""{"7":1}"""), Right(Map(Serial(7) -> 1)))
    same(Serializer.deserialize[Shelf]("""{"stock":{"x":2}}""").left.map(_.take(27)), Left("$.stock.x: not a valid key:"))
    same(Await.result(KeysApi(config).stock(Map(id -> 2L), Some(Map(id -> 3L))), 60.seconds), Map(id -> 2L))
    same(Await.result(KeysApi(config).getStock(), 60.seconds).size, 1)
  }

  def aLenientReadLeavesOutABadKeyAndWritesItBack(): Unit = {
    val json = s"""{"stock":{"$uuid":2,"x":3}}"""
    val read = Serializer.deserializeLeniently[Shelf](json).toOption.get
    same((read.value.stock, read.deviations.get(0).path), (Some(Map(id -> 2L)), "$.stock.x"))
    same(Serializer.serialize(read.value.copy(stock = read.value.stock.map(_.updated(id, 4L)))), json.replace(":2", ":4"))
  }

  def pagersTakeCursorsAndIds(): Unit = {
    val ids: List[OrderId] = Await.result(OrdersApi(config).listOrdersAll().toList, 60.seconds)
    assert(ids.size >= 3)
    assert(Await.result(OrdersApi(config).listLinesAll().toList, 60.seconds).size >= 3)
  }

  def javaHasTheSame(): Unit = JavaIds.check(mock.baseUrl)
}
