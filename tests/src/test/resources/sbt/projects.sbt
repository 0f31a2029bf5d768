ThisBuild / scalaVersion := "2.13.18"
ThisBuild / crossScalaVersions := Seq("2.13.18", "3.3.7")
ThisBuild / organization := "com.acme"

lazy val common = project.enablePlugins(ScalaApiPlugin).settings(Compile / resourceDirectory := baseDirectory.value / "conf")
lazy val app = project.in(file("modules/of/app")).enablePlugins(ScalaApiPlugin).dependsOn(common)
lazy val plain = project.dependsOn(app)
lazy val old = project.enablePlugins(ScalaApiPlugin).settings(scalaVersion := "2.12.20")
lazy val pasted = project.settings(resolvers += Resolver.mavenLocal)
lazy val root = project.in(file("."))

// What a person at the keyboard would do.

def edit(words: Seq[String]): Unit = words match {
  case Seq(path) => IO.delete(file(path))
  case Seq(path, from, to) =>
    val text = if (file(path).exists) IO.read(file(path)).replace(from, to) else IO.read(file(from))
    IO.write(file("edited"), text)
    IO.createDirectory(file(path).getAbsoluteFile.getParentFile)
    java.nio.file.Files.move(file("edited").toPath, file(path).toPath, java.nio.file.StandardCopyOption.ATOMIC_MOVE)
}

Global / commands ++= Seq(
  Command.args("edit", "") { (state, words) => edit(words); state },
  Command.single("say") { (state, text) => println(s"<<$text>>"); state },
  Command.single("attempt") { (state, line) =>
    line :: BasicCommandStrings.FailureWall :: state.copy(onFailure = Some(Exec("eval println(\"It failed\")", None)))
  }
)

// Each time that `~` begins to wait, the next line of a file is carried out.
val watchedEdits = IO.readLines(file("watched-edits.txt")).iterator
Global / watchAntiEntropy := scala.concurrent.duration.Duration(20, "ms")
Global / watchTriggeredMessage := { (_, path, _) => Some(s"Triggered by ${path.getFileName}") }
Global / watchOnIteration := { (_, _, _) =>
  if (watchedEdits.hasNext) { edit(watchedEdits.next().split(" ").toSeq); Watch.Ignore }
  else Watch.CancelWatch
}
