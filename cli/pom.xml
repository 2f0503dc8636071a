<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stenciltck</groupId>
    <artifactId>stencil-tck-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>stencil-tck-cli</artifactId>
  <name>stencil-tck cli</name>
  <description>The stencil-tck command.</description>

  <properties>
    <module.name>org.stenciltck.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-steps</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-reports</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-explain</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-reference</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-remote</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-egl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-webgl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-faults</artifactId>
    </dependency>
    <dependency>
      <groupId>io.qameta.allure</groupId>
      <artifactId>allure-generator</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit5</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
