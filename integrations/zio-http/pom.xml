<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.scalaapi</groupId>
    <artifactId>scalaapi-stack-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../stack-parent/pom.xml</relativePath>
  </parent>

  <artifactId>scalaapi-zio-http_3</artifactId>
  <name>${project.artifactId}</name>
  <description>Serves generated services as routes of ZIO HTTP.</description>

  <properties>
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
      <groupId>dev.zio</groupId>
      <artifactId>zio-http_3</artifactId>
      <version>3.11.3</version>
    </dependency>
  </dependencies>
</project>
