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

  <profiles>
    <!-- Mutation testing: mvn -Ppit -pl displayport -am test-compile. The report is in target/pit-reports. -->
    <profile>
      <id>pit</id>
      <properties>
        <pit.classes>dev.pixelwire.displayport.*</pit.classes>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.22.1</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>${pit.classes}</targetClasses>
              <targetTests>dev.pixelwire.displayport.*</targetTests>
              <!-- These wait for the JIT compiler or for Python, once for each mutant. -->
              <excludedTestClasses>*.Allocation*,*.TransmitterJudgeTest,*.CaptureTest</excludedTestClasses>
              <jvmArgs>
                <jvmArg>--add-modules=jdk.incubator.vector</jvmArg>
                <jvmArg>-XX:+UseSerialGC</jvmArg>
                <jvmArg>-Xmx512m</jvmArg>
                <jvmArg>-Dpixelwire.root=${root}</jvmArg>
                <jvmArg>-Djqwik.database=</jvmArg>
                <jvmArg>-Djqwik.reporting.onlyfailures=true</jvmArg>
              </jvmArgs>
              <parseSurefireArgLine>false</parseSurefireArgLine>
              <timeoutConstant>1500</timeoutConstant>
              <outputFormats>HTML,CSV</outputFormats>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
