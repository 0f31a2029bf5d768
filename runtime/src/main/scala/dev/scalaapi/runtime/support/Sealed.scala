package dev.scalaapi.runtime.support

/** Marks the codec of an enum or union. It is contravariant so that a search for one of the cases finds it. */
trait Sealed[-A]
