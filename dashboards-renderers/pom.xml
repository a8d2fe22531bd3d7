<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.dashboards</groupId>
    <artifactId>dashboards-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>dashboards-renderers</artifactId>
  <description>The built-in kinds of widget.</description>

  <properties>
    <module.name>dev.dashboards.renderers</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.dashboards</groupId>
      <artifactId>dashboards-domain</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.dashboards</groupId>
      <artifactId>dashboards-application</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- In a profile, because the launcher's build makes no test jars and should not download test libraries. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.dashboards</groupId>
          <artifactId>dashboards-application</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
