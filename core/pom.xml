<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pixelwire</groupId>
    <artifactId>pixelwire</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>core</artifactId>
  <description>Frames, timing, lane and wire buffers, and the interfaces that both links share.</description>
</project>
