<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.scalaapi</groupId>
    <artifactId>scalaapi-stack-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../stack-parent/pom.xml</relativePath>
  </parent>

  <artifactId>scalaapi-pekko-http_2.13</artifactId>
  <name>${project.artifactId}</name>
  <description>Serves generated services as a route of Pekko HTTP.</description>

  <dependencies>
    <dependency>
      <groupId>dev.scalaapi</groupId>
      <artifactId>scalaapi-runtime_2.13</artifactId>
    </dependency>
    <!-- The user chooses these versions: Pekko refuses to start if those of its modules differ. -->
    <dependency>
      <groupId>org.apache.pekko</groupId>
      <artifactId>pekko-http_2.13</artifactId>
      <version>1.4.2</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.pekko</groupId>
      <artifactId>pekko-stream_2.13</artifactId>
      <version>1.7.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
