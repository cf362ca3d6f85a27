<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gleis</groupId>
    <artifactId>gleis-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cli</artifactId>
  <description>The gleis command</description>

  <dependencies>
    <dependency>
      <groupId>org.gleis</groupId>
      <artifactId>fd-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gleis</groupId>
      <artifactId>fd-kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gleis</groupId>
      <artifactId>timetabling-model</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gleis</groupId>
      <artifactId>propagators-scheduling</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.gleis</groupId>
      <artifactId>propagators-track</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.gleis</groupId>
      <artifactId>propagators-placement</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>launcher</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputDirectory>${project.build.directory}/lib</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
