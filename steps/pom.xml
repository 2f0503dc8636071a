<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stenciltck</groupId>
    <artifactId>stencil-tck-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>stencil-tck-steps</artifactId>
  <name>stencil-tck steps</name>
  <description>Step definitions, sweeps and the JUnit Platform suite.</description>

  <properties>
    <module.name>org.stenciltck.steps</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-calls</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-reference</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-faults</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-tables</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-reports</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-features</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stenciltck</groupId>
      <artifactId>stencil-tck-golden-data</artifactId>
    </dependency>
    <dependency>
      <groupId>io.cucumber</groupId>
      <artifactId>cucumber-java</artifactId>
    </dependency>
    <dependency>
      <groupId>io.cucumber</groupId>
      <artifactId>cucumber-junit-platform-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-suite</artifactId>
    </dependency>
    <!-- Named here, or a user's build would pair the suite with Cucumber's older version of it. -->
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-engine</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
