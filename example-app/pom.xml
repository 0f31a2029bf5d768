<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.scalaapi</groupId>
    <artifactId>scalaapi-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>example-app</artifactId>
  <description>A service and its client in Scala and Java, in the Scala-first layout of docs/maven.md. Not published.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.scalaapi</groupId>
      <artifactId>scalaapi-runtime_2.13</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty</groupId>
      <artifactId>jetty-server</artifactId>
    </dependency>
    <!-- Only makes Maven build the processor first. A project outside this one needs no such dependency. -->
    <dependency>
      <groupId>dev.scalaapi</groupId>
      <artifactId>scalaapi-processor</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>scalaapi</id>
            <phase>process-resources</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <proc>only</proc>
              <includes>
                <include>**/package-info.java</include>
              </includes>
              <annotationProcessorPaths>
                <path>
                  <groupId>dev.scalaapi</groupId>
                  <artifactId>scalaapi-processor</artifactId>
                  <version>${project.version}</version>
                </path>
              </annotationProcessorPaths>
              <generatedSourcesDirectory>${project.build.directory}/generated-sources/scalaapi</generatedSourcesDirectory>
              <!-- These three make the processor run on every build, so that an edit of the spec is never missed. -->
              <outputDirectory>${project.build.directory}/scalaapi</outputDirectory>
              <createMissingPackageInfoClass>false</createMissingPackageInfoClass>
              <useIncrementalCompilation>false</useIncrementalCompilation>
            </configuration>
          </execution>
          <execution>
            <id>default-compile</id>
            <configuration>
              <proc>none</proc>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>net.alchim31.maven</groupId>
        <artifactId>scala-maven-plugin</artifactId>
        <configuration>
          <args>
            <arg>-Xlint</arg>
            <arg>-feature</arg>
            <arg>-Werror</arg>
          </args>
        </configuration>
        <executions>
          <execution>
            <id>scala-compile</id>
            <phase>process-resources</phase>
            <goals>
              <goal>compile</goal>
            </goals>
          </execution>
          <execution>
            <id>scala-test-compile</id>
            <phase>process-test-resources</phase>
            <goals>
              <goal>testCompile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
