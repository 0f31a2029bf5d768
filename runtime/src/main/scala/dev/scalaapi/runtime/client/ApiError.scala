package dev.scalaapi.runtime.client

/** Matches an [[ApiException]] by its status and the error model that the spec declares for it.
  *
  * {{{
  * api.getPlan(id).recover { case ApiError(404, problem: Problem) => ... }
  * }}}
  *
  * Where there is no model, or the body did not decode, the second part is the body as a `String`.
  */
object ApiError {
  def unapply(failure: ApiException): Some[(Int, Any)] =
    Some((failure.status, failure.error(classOf[AnyRef]).orElseGet(() => failure.bodyText)))
}
