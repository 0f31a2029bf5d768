package dev.scalaapi.sbt

import java.io.File.pathSeparator
import java.nio.charset.StandardCharsets.{ISO_8859_1, UTF_8}

import scala.collection.JavaConverters._
import scala.collection.mutable

import sbt._
import sbt.Keys.{version => _, _}
import sbt.nio.Keys.{fileInputs, inputFileStamps}

/** Runs the processor on the annotated packages of `Compile` and `Test`, and adds the runtime. */
object ScalaApiPlugin extends AutoPlugin {
  object autoImport {
    val ScalaApiProcessor: Configuration = config("scalaapi-processor").hide
    val scalaapiOptions = settingKey[Seq[String]]("Options for the processor, such as -Ascalaapi.warningsAsErrors.")
    val scalaapiProcessorPath = taskKey[Seq[File]]("The class path of the processor and its generators.")
    val scalaapiGenerate = taskKey[Seq[File]]("Brings the generated sources up to date, and lists them.")
  }
  import autoImport._

  /** Of this plugin, and so of every artifact of scalaapi that the build should use. */
  val version: String = IO.readLinesURL(getClass.getResource("version.txt"), UTF_8).head

  private val lastInputs = SettingKey[mutable.Buffer[File]]("scalaapiLastInputs").withRank(KeyRanks.Invisible)

  override def requires: Plugins = plugins.JvmPlugin

  override def projectConfigurations: Seq[Configuration] = Seq(ScalaApiProcessor)

  override def globalSettings: Seq[Setting[_]] = Seq(scalaapiOptions := Nil)

  override def projectSettings: Seq[Setting[_]] = Seq(
    libraryDependencies ++= Seq(
      "dev.scalaapi" %% "scalaapi-runtime" % version,
      "dev.scalaapi" % "scalaapi-processor" % version % ScalaApiProcessor
    ),
    // Before resolution, which would only say that there is no such runtime.
    allDependencies := {
      if (!CrossVersion.partialVersion(scalaVersion.value).exists(isSupported))
        throw new MessageOnlyException(
          s"scalaapi needs Scala 2.13, or 3.3 or later, but the scalaVersion of ${name.value} is ${scalaVersion.value}."
        )
      allDependencies.value
    },
    // Where `mvn install` has put this plugin, it has put the rest. Last, since that folder has poms without jars.
    externalResolvers ++= Seq(Resolver.publishMavenLocal).filter { local =>
      IO.classLocationFileOption(getClass).exists(IO.relativize(local.rootFile, _).isDefined)
    },
    scalaapiProcessorPath := update.value.select(configurationFilter(ScalaApiProcessor.name))
  ) ++ inConfig(Compile)(generation) ++ inConfig(Test)(generation)

  private def isSupported(scala: (Long, Long)): Boolean = scala._2 >= (if (scala._1 == 2) 13 else 3)

  private def generation: Seq[Setting[_]] = Seq(
    scalaapiGenerate / target := sourceManaged.value / "scalaapi",
    // For IDEs, and for the paths in the sources jar.
    managedSourceDirectories += (scalaapiGenerate / target).value,
    sourceGenerators += scalaapiGenerate.taskValue,
    // Only a run tells which files it reads, and sbt takes what to watch from a setting. So this one is a live view.
    lastInputs := mutable.Buffer.empty,
    scalaapiGenerate / fileInputs := lastInputs.value.view.map(watched),
    scalaapiGenerate := Def.taskDyn {
      val outcome = generate.result.value
      // Stamping the inputs has `~` watch them, after a failure too.
      (scalaapiGenerate / inputFileStamps).map(_ => outcome.toEither.fold(throw _, identity))
    }.value
  )

  private def generate: Def.Initialize[Task[Seq[File]]] = Def.task {
    val tree = (scalaapiGenerate / target).value
    val annotated = unmanagedSources.value.filter { file =>
      file.getName == "package-info.java" && IO.read(file, ISO_8859_1).contains("GenerateScalaApi")
    }
    val _ = unmanagedResources.value // for `~`, which then sees a missing spec arrive
    val options = Seq(
      Seq("-proc:only", "-Ascalaapi.procOnly", "-Ascalaapi.listInputs", "-encoding", "UTF-8"),
      Seq(s"-Ascalaapi.classDirectory=${classDirectory.value}", "-s", tree.getPath, "-d", tree.getPath),
      Seq(s"-Ascalaapi.projectDirectory=${(ThisBuild / baseDirectory).value}"),
      Seq("-processorpath", scalaapiProcessorPath.value.mkString(pathSeparator)),
      Seq("-sourcepath", unmanagedSourceDirectories.value.mkString(pathSeparator)),
      Seq(
        "-classpath",
        (unmanagedResourceDirectories.value ++ dependencyClasspath.value.files).mkString(pathSeparator)
      ),
      scalaapiOptions.value
    ).flatten
    val copies = resourceCopies.all(ScopeFilter(inDependencies(ThisProject), inConfigurations(Compile, Test))).value

    // Zinc deletes the classes of sources that are gone.
    if (annotated.isEmpty) IO.delete(tree) else IO.createDirectory(tree)
    val run = new ProcessorRun(original(copies.flatten))
    val succeeded = annotated.isEmpty || run.succeeds(options, annotated)

    val inputs = lastInputs.value
    val reporter = (compile / bspReporter).value
    run.problems.foreach(reporter.log)
    // Despite its name, this replaces what an IDE shows in these files, and so clears what was mended.
    val shown = (annotated ++ inputs ++ run.inputs).distinct.map(_.toPath)
    if (shown.nonEmpty) reporter.sendFailureReport(shown.map(fileConverter.value.toVirtualFile).toArray)
    reporter.reset()
    inputs.clear()
    inputs ++= run.inputs
    if (!succeeded) throw new GenerationFailed(run.problems.toArray)
    (tree ** ("*.scala" | "*.java")).get()
  }

  /** A pattern below a folder that exists: sbt misses changes to a single file, and in a folder that is yet to come. */
  private def watched(input: File): Glob =
    if (input.isDirectory) Glob(input, RecursiveGlob)
    else {
      val folder = Iterator.iterate(input)(_.getParentFile).find(_.isDirectory).get
      val names = folder.toPath.relativize(input.toPath).asScala.map(_.toString.replaceAll("[^\\w.-]", "?"))
      Glob(folder, names.mkString("{", "}/{", "}"))
    }

  /** Each folder of resources, after the folder that it is copied to. */
  private def resourceCopies = Def.setting(unmanagedResourceDirectories.value.map(classDirectory.value -> _))

  /** A spec of another project is read from its class folder, but that is not the file to edit. */
  private def original(copies: Seq[(File, File)])(file: File): File =
    copies
      .flatMap { case (classes, resources) => IO.relativize(classes, file).map(resources / _) }
      .find(_.exists)
      .getOrElse(file)
}

/** As with an error of scalac, sbt prints one line for it and no stack trace. */
private final class GenerationFailed(val problems: Array[xsbti.Problem])
    extends xsbti.CompileFailed
    with FeedbackProvidedException {
  override def arguments: Array[String] = Array.empty
  override def toString: String = "scalaapi could not generate the sources"
}
