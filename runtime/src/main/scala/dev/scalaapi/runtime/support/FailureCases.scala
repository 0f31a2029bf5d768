package dev.scalaapi.runtime.support

import dev.scalaapi.runtime.client.{ApiException, ApiFailure}

/** The companion of an operation's sealed failures. `name` is that of the operation in its table. */
abstract class FailureCases[F <: ApiFailure](table: OperationTable, name: String) {

  /** The case that an exception stands for. Empty if the spec does not declare it, or another operation threw it. */
  final def from(thrown: Throwable): Option[F] = thrown match {
    case exception: ApiException => ApiFailure.of(exception)(Some(_).filter(isOwn).map(caseOf))
    case _                       => None
  }

  /** As [[from]], for a pattern: `recover { case GetPetFailure(failure) => ... }`. */
  final def unapply(thrown: Throwable): Option[F] = from(thrown)

  protected def caseOf(declared: DeclaredFailure): F

  private def isOwn(declared: DeclaredFailure): Boolean = {
    val operation = declared.operation
    operation.baseName == name && (table.operationsByName.get(operation.name) eq operation)
  }
}
