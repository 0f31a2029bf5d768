package dev.scalaapi.runtime.client

import scala.jdk.OptionConverters._

import dev.scalaapi.runtime.support.DeclaredFailure
import dev.scalaapi.runtime.{Bytes, Headers}

/** A failure that the spec declares. With `sealedFailures = true`, each operation has a sealed type that extends this. */
abstract class ApiFailure extends Product with Serializable {
  // It is no field of the cases, so that a test can make one and compare it with what a call gave.
  @volatile private var cause: Option[ApiException] = None

  def status: Int

  final def headers: Headers = exception.headers

  /** What the plain method would have failed with. For a case that you made or copied, it has only the status. */
  final def exception: ApiException =
    cause.getOrElse(new ApiException("", productPrefix, status, Headers.empty, Bytes.of(Array.emptyByteArray)))
}

private[runtime] object ApiFailure {
  def of[F <: ApiFailure](exception: ApiException)(caseOf: DeclaredFailure => Option[F]): Option[F] = {
    val failure = exception.declared.toScala.flatMap(caseOf)
    failure.foreach((each: ApiFailure) => each.cause = Some(exception))
    failure
  }
}
