package com.acme.plans

import com.acme.plans.model.{Fault, ListPlansInterval, Plan}
import com.acme.plans.server.PlanService
import dev.scalaapi.runtime.server.RequestContext
import scala.concurrent.Future

/** The tag "plan", in Scala. The generated mains find it by its name. */
object PlanServiceImpl extends PlanService {
  override def listPlans(interval: Option[ListPlansInterval], limit: Int, context: RequestContext): Future[List[Plan]] =
    Future.successful(Catalogue.plans.filter(plan => interval.forall(_.value == plan.interval.value)).take(limit))

  override def getPlan(planId: String, context: RequestContext): Future[Plan] =
    Catalogue.find(planId) match {
      case Some(plan) => Future.successful(plan)
      case None       => Future.failed(PlanService.Errors.getPlanNotFound(Fault(s"there is no plan $planId")))
    }
}
