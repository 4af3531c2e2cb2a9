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
    <!--
      Mutation testing: mvn -Ppit -pl displayport -am test-compile. The report is in target/pit-reports.
      -Dpit.classes and -Dpit.tests narrow it to some classes and tests, as globs with commas between.
    -->
    <profile>
      <id>pit</id>
      <properties>
        <pit.classes>dev.pixelwire.displayport.*</pit.classes>
        <pit.tests>dev.pixelwire.displayport.*Test</pit.tests>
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
              <targetTests>${pit.tests}</targetTests>
              <!-- Vector code is fast only once optimised, and no mutant lives that long. -->
              <excludedClasses>*.kernel.Vector*,*.kernel.Shapes,*.kernel.SubBlocks,*.kernel.Disparities</excludedClasses>
              <!-- These wait for the JIT compiler, for Python or for outside files. -->
              <excludedTestClasses>*.Vector*,*.Allocation*,*.TransmitterJudgeTest,*.CaptureTest</excludedTestClasses>
              <!-- A mutant that survives runs every test that reaches it. -->
              <excludedGroups>slow</excludedGroups>
              <jvmArgs>
                <jvmArg>-XX:+UseSerialGC</jvmArg>
                <jvmArg>-XX:TieredStopAtLevel=1</jvmArg>
                <jvmArg>-Xms256m</jvmArg>
                <jvmArg>-Xmx512m</jvmArg>
                <jvmArg>-Dpixelwire.root=${root}</jvmArg>
                <jvmArg>-Dpixelwire.triesDivisor=15</jvmArg>
                <jvmArg>-Djqwik.database=</jvmArg>
                <jvmArg>-Djqwik.shrinking.default=OFF</jvmArg>
                <jvmArg>-Djqwik.reporting.onlyfailures=true</jvmArg>
              </jvmArgs>
              <parseSurefireArgLine>false</parseSurefireArgLine>
              <timeoutConstant>1000</timeoutConstant>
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
