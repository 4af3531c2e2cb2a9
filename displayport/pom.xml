<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pixelwire</groupId>
    <artifactId>pixelwire</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>displayport</artifactId>
  <description>The DisplayPort single-stream link.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
