<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.boardwright</groupId>
    <artifactId>boardwright</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.boardwright.site</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>The p2 update site, for installing Boardwright into an existing Eclipse.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <repositoryName>Boardwright</repositoryName>
          <!-- So that it installs on site, with no other update site in reach. -->
          <includeAllDependencies>true</includeAllDependencies>
          <skipArchive>true</skipArchive>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <!-- Fails unless p2 can install the feature from this site alone. -->
          <execution>
            <id>install-from-site</id>
            <phase>integration-test</phase>
            <goals>
              <goal>director</goal>
            </goals>
            <configuration>
              <repositories>${project.baseUri}target/repository</repositories>
              <installIUs>org.boardwright.feature.feature.group</installIUs>
              <destination>${project.build.directory}/installed</destination>
              <profile>trial</profile>
              <p2os>linux</p2os>
              <p2ws>gtk</p2ws>
              <p2arch>x86_64</p2arch>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
