<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that importing it sets the version of no other library. -->
  <groupId>dev.headstart</groupId>
  <artifactId>headstart-bom</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <name>Headstart bill of materials</name>
  <description>One version for all of Headstart's artifacts.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.headstart</groupId>
        <artifactId>headstart-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.headstart</groupId>
        <artifactId>headstart-impl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.headstart</groupId>
        <artifactId>headstart-files</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.headstart</groupId>
        <artifactId>headstart-report</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.headstart</groupId>
        <artifactId>headstart-erp</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.headstart</groupId>
        <artifactId>headstart-planner</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.headstart</groupId>
        <artifactId>headstart-optaplanner</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.headstart</groupId>
        <artifactId>headstart-optaplanner-models</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.headstart</groupId>
        <artifactId>headstart-timefold</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.headstart</groupId>
        <artifactId>headstart-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.headstart</groupId>
        <artifactId>headstart-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.1.4</version>
      </plugin>
    </plugins>
  </build>
</project>
