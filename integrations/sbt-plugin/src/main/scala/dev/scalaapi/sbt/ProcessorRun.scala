package dev.scalaapi.sbt

import java.io.File
import java.nio.charset.StandardCharsets.UTF_8
import java.util.Optional
import javax.tools.{Diagnostic, DiagnosticListener, JavaFileObject, ToolProvider}

import scala.collection.JavaConverters._
import scala.collection.mutable
import scala.util.Properties

import sbt.{IO, MessageOnlyException}
import xsbti.{Position, Problem, Severity}

/** One run of javac in this JVM. javac can only point at the annotation, so each problem is moved into its spec. */
private final class ProcessorRun(original: File => File) extends DiagnosticListener[JavaFileObject] {
  val problems = mutable.Buffer.empty[Problem]

  /** The files and folders that the processor read or looked for. */
  val inputs = mutable.LinkedHashSet.empty[File]

  private val Input = "input\t(.*)\t(.*)".r
  private val Placed = """(.+?):(\d{1,9}):(\d{1,9}): (.*)""".r

  /** By the annotated file, and the name that its messages use. */
  private val named = mutable.Map.empty[(File, String), File]
  private val lines = mutable.Map.empty[File, Array[String]]
  private var annotated = Option.empty[File]

  def succeeds(options: Seq[String], sources: Seq[File]): Boolean = {
    val javac = Option(ToolProvider.getSystemJavaCompiler).filter(_ => Properties.isJavaAtLeast("17")).getOrElse {
      val lack = if (Properties.isJavaAtLeast("17")) " without javac" else ""
      throw new MessageOnlyException(
        s"scalaapi needs sbt to run on a JDK 17 or later, but ${Properties.javaHome} is Java ${Properties.javaVersion}" +
          s"$lack. Set JAVA_HOME, or start sbt with --java-home."
      )
    }
    val files = javac.getStandardFileManager(this, null, UTF_8)
    try {
      val units = files.getJavaFileObjectsFromFiles(sources.asJava)
      val task =
        try javac.getTask(null, files, this, options.asJava, null, units)
        catch {
          case e: IllegalArgumentException => throw new MessageOnlyException(s"scalaapiOptions: ${e.getMessage}")
        }
      task.call()
    } finally files.close()
  }

  override def report(diagnostic: Diagnostic[_ <: JavaFileObject]): Unit = {
    val source = Option(diagnostic.getSource).map(_.toUri).filter(_.getScheme == "file").map(new File(_))
    // A note has no source, and follows the inputs of its package.
    annotated = source.orElse(annotated)
    def find(name: String) = annotated.flatMap(owner => named.get(owner -> name))
    val severity = diagnostic.getKind match {
      case Diagnostic.Kind.ERROR                        => Severity.Error
      case Diagnostic.Kind.NOTE | Diagnostic.Kind.OTHER => Severity.Info
      case _                                            => Severity.Warn
    }
    diagnostic.getMessage(null) match {
      case Input(name, path) if severity == Severity.Info =>
        val file = original(new File(path))
        inputs += file
        if (file.isFile) annotated.foreach(owner => named.getOrElseUpdate(owner -> name, file))
      case Placed(name, line, column, text) if find(name).isDefined =>
        add(severity, text, find(name), line.toInt, column.toInt)
      case text => add(severity, text, source, diagnostic.getLineNumber.toInt, diagnostic.getColumnNumber.toInt)
    }
  }

  private def add(level: Severity, text: String, file: Option[File], row: Int, column: Int): Unit = {
    val place = file.filter(_ => row > 0)
    // Quoted only if it can neither flood the log nor drive the terminal.
    val quoted = place
      .flatMap(file => lines.getOrElseUpdate(file, IO.read(file, UTF_8).split("\r\n|\r|\n")).lift(row - 1))
      .filter(line => line.length <= 200 && !line.exists(c => c.isControl && c != '\t'))
    def ifPlaced[A](value: File => A): Optional[A] = place.fold(Optional.empty[A])(file => Optional.of(value(file)))
    problems += new Problem {
      override def category = "scalaapi"
      override def severity = level
      override def message = text
      override val position: Position = new Position {
        override def sourceFile = ifPlaced(identity)
        override def sourcePath = ifPlaced(_.getPath)
        override def line = ifPlaced(_ => Int.box(row))
        override def pointer = ifPlaced(_ => Int.box(column - 1))
        override def offset = Optional.empty[Integer]
        override def lineContent = quoted.getOrElse("")
        override def pointerSpace = Optional.ofNullable(quoted.map(_.take(column - 1).replaceAll("[^\t]", " ")).orNull)
      }
    }
  }
}
