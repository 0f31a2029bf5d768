package dev.scalaapi.processor.rebuild;

import java.nio.file.Path;

/**
 * What a module's pom says about compiling Scala.
 *
 * @param zincCompilesJava whether Zinc is given the user's Java, so that Java may call Scala
 * @param allowsPlainScalac whether nothing in the build relies on Zinc compiling the generated Scala
 * @param scalaSettings a text that changes when scalac's options do
 */
public record MavenModule(Path folder, boolean zincCompilesJava, boolean allowsPlainScalac, String scalaSettings) {}
