package dev.scalaapi.runtime.client

import scala.jdk.OptionConverters._
import scala.reflect.ClassTag

/** Matches an [[ApiException]] by its status and the error model that the spec declares for it.
  *
  * {{{
  * api.getPlan(id).recover { case ApiError(404, problem: Problem) => ... }
  * }}}
  *
  * Where the spec declares none, edition 3 gives the one of its error models that the body shows itself to be.
  * Otherwise, or if the body did not decode, the second part is the body as a `String`. So in editions 1 and 2, also
  * with `lenient = true`, match an undeclared model with [[ApiError.of]].
  */
object ApiError {
  def unapply(failure: ApiException): Some[(Int, Any)] = Some((failure.status, failure.errorOrText))

  /** A pattern for the failures whose body is of this model, whether the spec declares it or not.
    *
    * {{{
    * val Refused = ApiError.of[Status]
    * api.getPlan(id).recover { case Refused(404, status) => ... }
    * }}}
    */
  def of[A <: AnyRef](implicit model: ClassTag[A]): Of[A] = new Of(model.runtimeClass.asInstanceOf[Class[A]])

  /** What [[ApiError.of]] gives. */
  final class Of[A] private[ApiError] (model: Class[A]) {
    def unapply(failure: ApiException): Option[(Int, A)] = failure.error(model).toScala.map((failure.status, _))
  }
}
