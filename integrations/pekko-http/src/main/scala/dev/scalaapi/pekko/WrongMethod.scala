package dev.scalaapi.pekko

import org.apache.pekko.http.scaladsl.model.HttpMethods._
import org.apache.pekko.http.scaladsl.model.HttpMethod
import org.apache.pekko.http.scaladsl.server._
import scala.concurrent.{ExecutionContext, Future}

/** Travels with the rejections of a path that the API has for other methods, so that it can still give its own 405. It poses as
  * a transformation, since Pekko fails on a rejection that it does not know.
  */
private final class WrongMethod(private val own: List[Rejection], private val answer: () => Future[RouteResult])
    extends (Seq[Rejection] => Seq[Rejection]) {
  override def apply(rejections: Seq[Rejection]): Seq[Rejection] = rejections
}

private object WrongMethod {
  private val Methods = List(GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS, TRACE, HttpMethod.custom("QUERY"))

  def rejected(isAllowed: HttpMethod => Boolean, answer: () => Future[RouteResult]): RouteResult = {
    val own = Methods.filter(isAllowed).map(MethodRejection(_))
    RouteResult.Rejected(own :+ TransformationRejection(new WrongMethod(own, answer)))
  }

  /** Has the API answer, unless another route has a reason of its own to reject the request. */
  def answering(route: Route): Route = context =>
    route(context).flatMap {
      case result @ RouteResult.Rejected(rejections) =>
        val reasons = rejections.filterNot(_.isInstanceOf[TransformationRejection])
        rejections
          .collectFirst {
            case TransformationRejection(api: WrongMethod) if reasons.forall(api.own.contains) => api.answer()
          }
          .getOrElse(Future.successful(result))
      case complete => Future.successful(complete)
    }(ExecutionContext.parasitic)
}
