package dev.scalaapi.runtime.support

/** Adds `asScala` to a Java facade. */
final class AsScala[A](convert: () => A) {

  /** The Scala value that the facade stands for. */
  def asScala: A = convert()
}

object AsScala {
  def model[A](facade: AnyRef): AsScala[A] = new AsScala(() => Binding.scalaValueOf(facade).asInstanceOf[A])
  def apply[A](convert: => A): AsScala[A] = new AsScala(() => convert)
}
