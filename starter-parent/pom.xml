<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that users inherit nothing of our own build. -->
  <groupId>dev.scalaapi</groupId>
  <artifactId>scalaapi-starter-parent</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>scalaapi-starter-parent</name>
  <description>A parent for projects that use scalaapi: the runtime, the processor and the compilers in their order.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <scalaapi.version>0.1.0-SNAPSHOT</scalaapi.version>
    <scala.version>2.13.18</scala.version>
    <scala.binary.version>2.13</scala.binary.version>
    <scalaapi.facades>**/javadsl/**</scalaapi.facades>
    <scalaapi.plan>${project.build.directory}/scalaapi-state/scalac.properties</scalaapi.plan>
    <scalac.jitLevel>1</scalac.jitLevel>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.scala-lang</groupId>
        <artifactId>scala3-library_3</artifactId>
        <version>${scala.version}</version>
      </dependency>
      <dependency>
        <groupId>org.eclipse.jetty</groupId>
        <artifactId>jetty-server</artifactId>
        <version>12.1.15</version>
      </dependency>
      <dependency>
        <groupId>com.networknt</groupId>
        <artifactId>json-schema-validator</artifactId>
        <version>3.0.9</version>
      </dependency>
      <!-- The runtime comes from below, for the project's Scala. -->
      <dependency>
        <groupId>dev.scalaapi</groupId>
        <artifactId>scalaapi-spring-boot</artifactId>
        <version>${scalaapi.version}</version>
        <exclusions>
          <exclusion>
            <groupId>dev.scalaapi</groupId>
            <artifactId>scalaapi-runtime_2.13</artifactId>
          </exclusion>
        </exclusions>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>dev.scalaapi</groupId>
      <artifactId>scalaapi-runtime_${scala.binary.version}</artifactId>
      <version>${scalaapi.version}</version>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.6.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-source-plugin</artifactId>
          <version>3.4.0</version>
          <configuration>
            <excludes combine.children="append"><exclude>.scalaapi/**</exclude></excludes>
          </configuration>
        </plugin>
        <!-- Runs only when called. Without it, "mvn spotless:check" would fail in a build that holds this module. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <executions>
          <!-- Runs the processor alone, on every build. -->
          <execution>
            <?m2e execute onIncremental?>
            <id>scalaapi</id>
            <phase>process-resources</phase>
            <goals><goal>compile</goal></goals>
            <configuration>
              <proc>only</proc>
              <annotationProcessors>dev.scalaapi.processor.entry.ScalaApiProcessor</annotationProcessors>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>dev.scalaapi</groupId>
                  <artifactId>scalaapi-processor</artifactId>
                  <version>${scalaapi.version}</version>
                </path>
              </annotationProcessorPaths>
              <compilerArgs combine.children="append">
                <arg>-Ascalaapi.procOnly</arg>
                <arg>-Ascalaapi.classDirectory=${project.build.outputDirectory}</arg>
                <arg>-Ascalaapi.scalacPlan=${scalaapi.plan}</arg>
                <arg>-Ascalaapi.compilers=${scala.version},${maven.compiler.release}</arg>
              </compilerArgs>
              <includes>**/package-info.java,module-info.java</includes>
              <generatedSourcesDirectory>${project.build.directory}/generated-sources/scalaapi</generatedSourcesDirectory>
              <outputDirectory>${project.build.directory}/scalaapi</outputDirectory>
              <createMissingPackageInfoClass>false</createMissingPackageInfoClass>
              <useIncrementalCompilation>false</useIncrementalCompilation>
            </configuration>
          </execution>
          <!-- Compiles the facades that changed, so that an edit of your own Java does not. -->
          <execution>
            <?m2e execute onIncremental?>
            <id>scalaapi-facades</id>
            <phase>process-resources</phase>
            <goals><goal>compile</goal></goals>
            <configuration>
              <proc>none</proc>
              <implicit>none</implicit>
              <includes>**/javadsl/**/*.java,module-info.java</includes>
              <useIncrementalCompilation>false</useIncrementalCompilation>
            </configuration>
          </execution>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes combine.children="append"><exclude>${scalaapi.facades}</exclude></excludes>
            </configuration>
          </execution>
          <!-- The first one again, for annotated packages in src/test/java. -->
          <execution>
            <?m2e execute onIncremental?>
            <id>scalaapi-tests</id>
            <phase>process-test-resources</phase>
            <goals><goal>testCompile</goal></goals>
            <configuration>
              <proc>only</proc>
              <annotationProcessors>dev.scalaapi.processor.entry.ScalaApiProcessor</annotationProcessors>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>dev.scalaapi</groupId>
                  <artifactId>scalaapi-processor</artifactId>
                  <version>${scalaapi.version}</version>
                </path>
              </annotationProcessorPaths>
              <compilerArgs combine.children="append">
                <arg>-Ascalaapi.procOnly</arg>
                <arg>-Ascalaapi.classDirectory=${project.build.testOutputDirectory}</arg>
              </compilerArgs>
              <testIncludes>**/package-info.java,module-info.java</testIncludes>
              <generatedTestSourcesDirectory>${project.build.directory}/generated-test-sources/scalaapi</generatedTestSourcesDirectory>
              <outputDirectory>${project.build.directory}/scalaapi</outputDirectory>
              <createMissingPackageInfoClass>false</createMissingPackageInfoClass>
              <useIncrementalCompilation>false</useIncrementalCompilation>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Reads which generated Scala is kept from Zinc, and which of it has no classes. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>properties-maven-plugin</artifactId>
        <version>1.3.1</version>
        <executions>
          <execution>
            <?m2e ignore?>
            <id>scalaapi-plan</id>
            <phase>process-resources</phase>
            <goals><goal>read-project-properties</goal></goals>
            <configuration>
              <files><file>${scalaapi.plan}</file></files>
              <quiet>true</quiet>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>net.alchim31.maven</groupId>
        <artifactId>scala-maven-plugin</artifactId>
        <version>4.10.0</version>
        <configuration>
          <sendJavaToScalac>false</sendJavaToScalac>
          <jvmArgs combine.children="append">
            <!-- Shows scaladoc the classes of the Java that it is not given. -->
            <jvmArg>-Dscalaapi.boot.class.path=${project.build.outputDirectory}</jvmArg>
            <!-- The quick JIT suits a run of under a few minutes. -->
            <jvmArg>-XX:TieredStopAtLevel=${scalac.jitLevel}</jvmArg>
            <jvmArg>-XX:ReservedCodeCacheSize=256m</jvmArg>
            <jvmArg>-Xss4m</jvmArg>
            <!-- Has Zinc notice a changed class that it did not compile. -->
            <jvmArg>-Dxsbt.skip.cp.lookup=true</jvmArg>
          </jvmArgs>
          <!-- In return, Zinc notices another version of a library only as another option. javac ignores it. -->
          <javacArgs combine.children="append">
            <javacArg>-XDlibraries=${project.testClasspathElements}</javacArg>
          </javacArgs>
        </configuration>
        <executions>
          <!-- Plain scalac, for the generated Scala of a large spec. -->
          <execution>
            <?m2e ignore?>
            <id>scalaapi-scala</id>
            <phase>process-resources</phase>
            <goals><goal>compile</goal></goals>
            <configuration>
              <recompileMode>all</recompileMode>
              <includes combine.self="override">none,${scalaapi.scalacCompiles}</includes>
              <args combine.children="append">
                <arg>-bootclasspath</arg>
                <arg>${project.build.outputDirectory}</arg>
              </args>
              <notifyCompilation>false</notifyCompilation>
              <checkMultipleScalaVersions>false</checkMultipleScalaVersions>
            </configuration>
          </execution>
          <execution>
            <?m2e execute onIncremental?>
            <id>scala-compile</id>
            <goals><goal>compile</goal></goals>
            <configuration>
              <excludes combine.children="append"><exclude>${scalaapi.zincSkips}</exclude></excludes>
            </configuration>
          </execution>
          <execution>
            <id>scala-test-compile</id>
            <goals><goal>testCompile</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Eclipse and VS Code build into a folder of their own. -->
    <profile>
      <id>eclipse</id>
      <activation><property><name>m2e.version</name></property></activation>
      <properties><scalaapi.facades>none</scalaapi.facades></properties>
      <build><directory>${project.basedir}/target/eclipse</directory></build>
    </profile>
    <!-- "mvn scala:doc-jar" by itself is not told of generated sources, and takes just one more folder. -->
    <profile>
      <id>only-generated-scala</id>
      <activation><file><missing>${basedir}/src/main/scala</missing></file></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>net.alchim31.maven</groupId>
            <artifactId>scala-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>default-cli</id>
                <configuration>
                  <sourceDir>${project.build.directory}/generated-sources/scalaapi</sourceDir>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
