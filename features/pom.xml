<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stenciltck</groupId>
    <artifactId>stencil-tck-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>stencil-tck-features</artifactId>
  <name>stencil-tck features</name>
  <description>The specification: Gherkin features and the clause catalogue.</description>

  <properties>
    <module.name>org.stenciltck.features</module.name>
  </properties>

  <build>
    <resources>
      <resource>
        <directory>.</directory>
        <targetPath>stencil-tck/features</targetPath>
        <includes>
          <include>**/*.feature</include>
          <include>*.csv</include>
        </includes>
        <excludes>
          <exclude>target/**</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
