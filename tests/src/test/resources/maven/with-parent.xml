<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.scalaapi</groupId>
    <artifactId>scalaapi-starter-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath/>
  </parent>
  <groupId>com.acme</groupId>
  <artifactId>pets</artifactId>
  <version>1.0</version>
</project>
