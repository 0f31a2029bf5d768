<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.scalaapi</groupId>
    <artifactId>scalaapi-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>scalaapi-stack-parent</artifactId>
  <packaging>pom</packaging>
  <description>How the modules for http4s, Pekko HTTP and ZIO HTTP are built.</description>

  <properties>
    <!-- A module for Scala 3 may name that of its twin for 2.13. -->
    <stack.sources>${project.basedir}/src</stack.sources>
    <stack.scala>${scala.version}</stack.scala>
    <stack.flags>-Xlint|-feature|-Werror</stack.flags>
    <scala3.compiler>3.3.7</scala3.compiler>
    <scala3.flags>-Wunused:all|-deprecation|-feature|-Werror</scala3.flags>
  </properties>

  <build>
    <sourceDirectory>${stack.sources}/main/scala</sourceDirectory>
    <testSourceDirectory>${stack.sources}/test/scala</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>net.alchim31.maven</groupId>
        <artifactId>scala-maven-plugin</artifactId>
        <configuration>
          <scalaVersion>${stack.scala}</scalaVersion>
          <addScalacArgs>${stack.flags}</addScalacArgs>
          <checkMultipleScalaVersions>false</checkMultipleScalaVersions>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>compile</goal>
              <goal>testCompile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <!-- The stacks cannot share a class path, so the module "tests" loads each from this list. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>class-path</id>
            <phase>test-compile</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/class-path.txt</outputFile>
              <excludeGroupIds>dev.scalaapi,org.junit,org.assertj</excludeGroupIds>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
