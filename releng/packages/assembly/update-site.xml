<?xml version="1.0" encoding="UTF-8"?>
<assembly>
  <id>update-site</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>../site/target/repository</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>notices</directory>
      <outputDirectory>notices</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
