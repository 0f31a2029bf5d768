<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.scalaapi</groupId>
    <artifactId>scalaapi-stack-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../stack-parent/pom.xml</relativePath>
  </parent>

  <artifactId>scalaapi-http4s_2.13</artifactId>
  <name>${project.artifactId}</name>
  <description>Serves generated services as http4s routes, and sends calls through an http4s client.</description>

  <dependencies>
    <dependency>
      <groupId>dev.scalaapi</groupId>
      <artifactId>scalaapi-runtime_2.13</artifactId>
    </dependency>
    <dependency>
      <groupId>org.http4s</groupId>
      <artifactId>http4s-core_2.13</artifactId>
      <version>0.23.33</version>
    </dependency>
    <dependency>
      <groupId>org.http4s</groupId>
      <artifactId>http4s-client_2.13</artifactId>
      <version>0.23.30</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.http4s</groupId>
      <artifactId>http4s-ember-server_2.13</artifactId>
      <version>0.23.33</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.http4s</groupId>
      <artifactId>http4s-ember-client_2.13</artifactId>
      <version>0.23.24</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
