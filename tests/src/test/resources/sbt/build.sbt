scalaVersion := "2.13.18"
enablePlugins(ScalaApiPlugin)
