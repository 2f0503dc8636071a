<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stenciltck</groupId>
    <artifactId>stencil-tck-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>stencil-tck-egl</artifactId>
  <name>stencil-tck egl</name>
  <description>Native GL and GLES drivers, through LWJGL.</description>

  <properties>
    <module.name>org.stenciltck.egl</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-spi</artifactId>
    </dependency>
  </dependencies>
</project>
