resolvers += Resolver.mavenLocal
addSbtPlugin("dev.scalaapi" % "sbt-scalaapi" % "0.1.0-SNAPSHOT")
