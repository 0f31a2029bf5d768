<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.scalaapi</groupId>
    <artifactId>scalaapi-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <!-- addSbtPlugin appends the binary versions of Scala and sbt to the name. -->
  <artifactId>sbt-scalaapi_2.12_1.0</artifactId>
  <name>sbt-scalaapi</name>
  <description>Runs the processor in an sbt build, and adds the runtime.</description>

  <properties>
    <scala.version>2.12.20</scala.version>
  </properties>

  <dependencies>
    <!-- The oldest line that finds a plugin under such a name. -->
    <dependency>
      <groupId>org.scala-sbt</groupId>
      <artifactId>sbt</artifactId>
      <version>1.9.9</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src/main/scala</sourceDirectory>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>net.alchim31.maven</groupId>
        <artifactId>scala-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <!-- Plain scalac: Zinc would first compile a bridge for Scala 2.12. -->
              <recompileMode>all</recompileMode>
              <checkMultipleScalaVersions>false</checkMultipleScalaVersions>
              <!-- The plugin must load on an old Java, to say that it is too old. -->
              <release>8</release>
              <jvmArgs>
                <jvmArg>-XX:TieredStopAtLevel=1</jvmArg>
              </jvmArgs>
              <args>
                <arg>-Xlint</arg>
                <!-- sbt's macros write @nowarn where nothing warns. -->
                <arg>-Wconf:cat=unused-nowarn:s</arg>
                <arg>-deprecation</arg>
                <arg>-feature</arg>
                <arg>-Werror</arg>
              </args>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
