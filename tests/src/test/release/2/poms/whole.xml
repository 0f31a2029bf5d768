<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.acme</groupId>
  <artifactId>pets</artifactId>
  <version>1.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <scala.version>2.13.18</scala.version>
    <scalaapi.version>0.1.0-SNAPSHOT</scalaapi.version>
    <scalaapi.facades>**/javadsl/**</scalaapi.facades>
    <scalac.jitLevel>1</scalac.jitLevel>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.scalaapi</groupId>
      <artifactId>scalaapi-runtime_2.13</artifactId>
      <version>${scalaapi.version}</version>
    </dependency>
  </dependencies>

  <build>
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
        </executions>
      </plugin>
      <plugin>
        <groupId>net.alchim31.maven</groupId>
        <artifactId>scala-maven-plugin</artifactId>
        <version>4.10.0</version>
        <configuration>
          <sendJavaToScalac>false</sendJavaToScalac>
          <!-- scalac gets a JVM of its own, whose quick JIT suits a run of under a few minutes. -->
          <jvmArgs>
            <jvmArg>-XX:TieredStopAtLevel=${scalac.jitLevel}</jvmArg>
            <jvmArg>-XX:ReservedCodeCacheSize=256m</jvmArg>
            <jvmArg>-Xss4m</jvmArg>
          </jvmArgs>
        </configuration>
        <executions>
          <execution>
            <?m2e execute onIncremental?>
            <id>scala-compile</id>
            <goals><goal>compile</goal></goals>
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
  </profiles>
</project>
