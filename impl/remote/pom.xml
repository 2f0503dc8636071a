<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stenciltck</groupId>
    <artifactId>stencil-tck-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>stencil-tck-remote</artifactId>
  <name>stencil-tck remote</name>
  <description>The line protocol, both ends, and the supervision of a process.</description>

  <properties>
    <module.name>org.stenciltck.remote</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-calls</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-reference</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
