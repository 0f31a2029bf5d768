scalaVersion := "2.13.18"

val scalaapiVersion = "0.1.0-SNAPSHOT"
val ScalaApi = config("scalaapi").hide
ivyConfigurations += ScalaApi
libraryDependencies ++= Seq(
  "dev.scalaapi" %% "scalaapi-runtime" % scalaapiVersion,
  "dev.scalaapi" % "scalaapi-processor" % scalaapiVersion % ScalaApi
)

// Runs the processor alone, on every build.
Compile / sourceGenerators += Def.task {
  def path(files: Seq[File]) = files.mkString(java.io.File.pathSeparator)
  val out = (Compile / sourceManaged).value / "scalaapi"
  val log = streams.value.log
  val watched = (Compile / unmanagedResources).value // so that ~compile sees an edit of the spec
  val arguments = Seq(
    "-proc:only", "-Ascalaapi.procOnly", s"-Ascalaapi.classDirectory=${(Compile / classDirectory).value}",
    "-processorpath", path(update.value.select(configurationFilter(ScalaApi.name))),
    "-classpath", path((Compile / dependencyClasspath).value.files),
    "-sourcepath", path((Compile / unmanagedSourceDirectories).value),
    "-encoding", "UTF-8", "-s", out.getPath, "-d", out.getPath
  ) ++ (Compile / unmanagedSources).value.filter(_.getName == "package-info.java").map(_.getPath)
  val messages = new java.io.ByteArrayOutputStream
  IO.createDirectory(out)
  val status = javax.tools.ToolProvider.getSystemJavaCompiler.run(null, messages, messages, arguments: _*)
  if (status != 0) throw new MessageOnlyException(messages.toString)
  if (messages.size > 0) log.warn(messages.toString)
  (out ** ("*.scala" | "*.java")).get()
}.taskValue
