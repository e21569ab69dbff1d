<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.camwright</groupId>
    <artifactId>camwright-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>camwright</artifactId>
  <description>The library API, the commands, the build pipeline and the studio.</description>

  <dependencies>
    <dependency>
      <groupId>org.camwright</groupId>
      <artifactId>camwright-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.camwright</groupId>
      <artifactId>camwright-input</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.camwright</groupId>
      <artifactId>camwright-gcode</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.camwright</groupId>
      <artifactId>camwright-export</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.camwright</groupId>
          <artifactId>camwright-core</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>com.tngtech.archunit</groupId>
          <artifactId>archunit</artifactId>
          <version>1.4.2</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.seleniumhq.selenium</groupId>
          <artifactId>selenium-chrome-driver</artifactId>
          <version>4.52.0</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.seleniumhq.selenium</groupId>
          <artifactId>selenium-support</artifactId>
          <version>4.52.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
