<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.netzplan</groupId>
    <artifactId>netzplan</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>netzplan-connection</artifactId>
  <description>The Kafka settings and flags that the worker and the commands share.</description>

  <dependencies>
    <dependency>
      <groupId>org.netzplan</groupId>
      <artifactId>netzplan-schemas</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-clients</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>
</project>
