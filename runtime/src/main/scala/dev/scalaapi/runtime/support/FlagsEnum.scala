package dev.scalaapi.runtime.support

/** The companion of an enum whose constants combine. */
abstract class FlagsEnum[A] {
  def codec: EnumCodec[A, _]

  // No constant's name ends like this.
  implicit final class Flags_(flags: A) {

    /** These flags and those. */
    def |(other: A): A = codec.union(flags, other)

    /** Whether all of those flags are among these. */
    def has(other: A): Boolean = Flags.has(codec.valueOf(flags), codec.valueOf(other))
  }
}
