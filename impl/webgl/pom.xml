<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stenciltck</groupId>
    <artifactId>stencil-tck-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>stencil-tck-webgl</artifactId>
  <name>stencil-tck webgl</name>
  <description>Browsers, through WebDriver.</description>

  <properties>
    <module.name>org.stenciltck.webgl</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-remote</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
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
