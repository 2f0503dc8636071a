<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stenciltck</groupId>
    <artifactId>stencil-tck-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>stencil-tck-calls</artifactId>
  <name>stencil-tck calls</name>
  <description>The calls of the SPI as values that can be sent, recorded and printed.</description>

  <properties>
    <module.name>org.stenciltck.calls</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-spi</artifactId>
    </dependency>
  </dependencies>
</project>
