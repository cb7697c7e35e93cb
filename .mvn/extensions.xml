<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- A bundle or feature with nothing special to say needs no pom.xml. -->
  <extension>
    <groupId>org.eclipse.tycho.extras</groupId>
    <artifactId>tycho-pomless</artifactId>
    <version>4.0.13</version>
  </extension>
</extensions>
