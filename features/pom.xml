<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.boardwright</groupId>
    <artifactId>boardwright</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>features</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.boardwright.feature</module>
    <module>org.boardwright.rcp.feature</module>
  </modules>
</project>
