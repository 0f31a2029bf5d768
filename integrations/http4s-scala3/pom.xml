<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.scalaapi</groupId>
    <artifactId>scalaapi-stack-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../stack-parent/pom.xml</relativePath>
  </parent>

  <artifactId>scalaapi-http4s_3</artifactId>
  <name>${project.artifactId}</name>
  <description>The sources of scalaapi-http4s_2.13, built for Scala 3.</description>

  <properties>
    <stack.sources>${project.basedir}/../http4s/src</stack.sources>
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
    <dependency>
      <groupId>org.http4s</groupId>
      <artifactId>http4s-core_3</artifactId>
      <version>0.23.34</version>
    </dependency>
    <dependency>
      <groupId>org.http4s</groupId>
      <artifactId>http4s-client_3</artifactId>
      <version>0.23.34</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.http4s</groupId>
      <artifactId>http4s-ember-server_3</artifactId>
      <version>0.23.34</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.http4s</groupId>
      <artifactId>http4s-ember-client_3</artifactId>
      <version>0.23.34</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
