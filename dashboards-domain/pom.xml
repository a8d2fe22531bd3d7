<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.dashboards</groupId>
    <artifactId>dashboards-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>dashboards-domain</artifactId>
  <description>The dashboard model, its ports and the renderer SPI.</description>

  <properties>
    <module.name>dev.dashboards.domain</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>${jqwik.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- In a profile, because the launcher's build compiles no tests. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <!-- The contract tests, for those who implement a port. -->
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>test-jar</goal>
                </goals>
                <configuration>
                  <!-- Also with -Dmaven.test.skip, under which later modules still resolve it. -->
                  <skip>false</skip>
                  <includes>
                    <include>dev/dashboards/domain/testkit/**</include>
                  </includes>
                  <archive>
                    <manifestEntries>
                      <Automatic-Module-Name>${module.name}.testkit</Automatic-Module-Name>
                    </manifestEntries>
                  </archive>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
