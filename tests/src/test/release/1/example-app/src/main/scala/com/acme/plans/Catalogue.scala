package com.acme.plans

import com.acme.plans.model.{Entitlements, Plan}
import java.util.Optional
import scala.jdk.OptionConverters._

/** The plans on offer, for the services of both languages. */
object Catalogue {
  val plans: List[Plan] = List(
    Plan("solo", "1 group starter plan", BigDecimal("4.99"), Plan.Interval.Month, Entitlements(Some(1), Some(50))),
    Plan("trio", "3 group unlimited plan", BigDecimal("99.00"), Plan.Interval.Year, Entitlements(maxGroups = Some(3)))
  )

  def find(id: String): Option[Plan] = plans.find(_.id == id)

  def findForJava(id: String): Optional[javadsl.model.Plan] = find(id).map(_.asJava).toJava
}
