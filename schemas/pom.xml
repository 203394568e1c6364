<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.netzplan</groupId>
    <artifactId>netzplan</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>netzplan-schemas</artifactId>
  <description>The Avro schemas, their classes and the wire framings.</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.avro</groupId>
      <artifactId>avro</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.avro</groupId>
        <artifactId>avro-maven-plugin</artifactId>
        <version>${avro.version}</version>
        <configuration>
          <stringType>String</stringType>
          <templateDirectory>${project.basedir}/src/main/velocity/</templateDirectory>
        </configuration>
        <!-- Each file is self-contained, so the types they share are defined twice and need a parser each. -->
        <executions>
          <execution>
            <id>request</id>
            <goals>
              <goal>schema</goal>
            </goals>
            <configuration>
              <includes>
                <include>ScheduleRequest.avsc</include>
              </includes>
            </configuration>
          </execution>
          <execution>
            <id>event</id>
            <goals>
              <goal>schema</goal>
            </goals>
            <configuration>
              <includes>
                <include>ScheduleEvent.avsc</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
