<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.scalaapi</groupId>
    <artifactId>scalaapi-stack-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../stack-parent/pom.xml</relativePath>
  </parent>

  <artifactId>scalaapi-pekko-http_3</artifactId>
  <name>${project.artifactId}</name>
  <description>The sources of scalaapi-pekko-http_2.13, built for Scala 3.</description>

  <properties>
    <stack.sources>${project.basedir}/../pekko-http/src</stack.sources>
    <stack.scala>${scala3.compiler}</stack.scala>
    <stack.flags>${scala3.flags}</stack.flags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.scalaapi</groupId>
      <artifactId>scalaapi-runtime_3</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The same classes, which the one above has only once it is packaged. -->
    <dependency>
      <groupId>dev.scalaapi</groupId>
      <artifactId>scalaapi-runtime_2.13</artifactId>
      <scope>provided</scope>
      <optional>true</optional>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- The user chooses these versions: Pekko refuses to start if those of its modules differ. -->
    <dependency>
      <groupId>org.apache.pekko</groupId>
      <artifactId>pekko-http_3</artifactId>
      <version>1.3.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.pekko</groupId>
      <artifactId>pekko-stream_3</artifactId>
      <version>1.5.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
