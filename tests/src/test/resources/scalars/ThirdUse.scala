package com.acme.demo

import java.time.{Duration, LocalTime, Period}

import com.acme.demo.model._
import dev.scalaapi.runtime.{JsonDuration, TimeOfDay}

object ThirdUse {
  def plan(): String = Serializer.serialize(
    Plan(
      big = Some(Long.MaxValue),
      huge = Some(BigInt(2).pow(63)),
      price = Some(BigDecimal("1.50")),
      span = Some(JsonDuration.of(Period.of(1, 2, 0))),
      timeSpan = Some(JsonDuration.of(Duration.ofHours(-25).minusMillis(500))),
      pause = Some(JsonDuration.of(Duration.ofMillis(90500))),
      clock = Some(TimeOfDay.of(LocalTime.of(9, 0))),
      link = Some("any text")
    )
  )

  def forecast(): String = Serializer.serialize(
    Forecast(Some(1), Some(Some(1.5)), Some(BigDecimal("1.10")), Some(2L), Some(3), Some(Double.NaN), Some(1f / 0))
  )

  def defaults(): String =
    List[Any](Plan().bigOrDefault + 1, Forecast().degreesOrDefault + 1, Grant().rightsOrDefault, Chat("x").modelOrDefault)
      .mkString(" ")

  def chat(): String = {
    assert(Chat.Model("huge") == Chat.Model.Huge && Chat.Model.fromValue("new").isEmpty)
    Serializer.serialize(Chat("two", model = Some(Chat.Model.Small), voice = Some(Some("oak"))))
  }

  def sealedModel(): Int = Sealed().productArity
}
