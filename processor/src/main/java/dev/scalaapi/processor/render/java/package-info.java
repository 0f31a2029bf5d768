/** Internal: builds the Java facades. They never name a generated Scala type, as javac compiles them first. */
@NullMarked
package dev.scalaapi.processor.render.java;

import org.jspecify.annotations.NullMarked;
