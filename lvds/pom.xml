<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pixelwire</groupId>
    <artifactId>pixelwire</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lvds</artifactId>
  <description>The 7:1 LVDS link.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pixelwire</groupId>
      <artifactId>core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Mutation testing: mvn -Ppit -pl lvds -am test-compile. The report is in target/pit-reports. -->
    <profile>
      <id>pit</id>
      <properties>
        <pit.classes>dev.pixelwire.lvds.*</pit.classes>
        <pit.tests>dev.pixelwire.lvds.*Test</pit.tests>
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
              <!-- The kernel tests hold these bit for bit; uncompiled, they are far too slow. -->
              <excludedClasses>*.Vector*,*.BitRuns*</excludedClasses>
              <!-- These wait for the JIT compiler or for Python, once for each mutant. -->
              <excludedTestClasses>*.Allocation*,*.IndependentJudgesTest</excludedTestClasses>
              <additionalClasspathElements>${root}/core/src/testFixtures/pit</additionalClasspathElements>
              <excludedGroups>slow</excludedGroups>
              <jvmArgs>
                <jvmArg>-XX:TieredStopAtLevel=1</jvmArg>
                <jvmArg>-XX:+UseSerialGC</jvmArg>
                <jvmArg>-Xms256m</jvmArg>
                <jvmArg>-Xmx512m</jvmArg>
                <jvmArg>-Dpixelwire.root=${root}</jvmArg>
                <jvmArg>-Djqwik.database=</jvmArg>
                <jvmArg>-Djqwik.reporting.onlyfailures=true</jvmArg>
              </jvmArgs>
              <parseSurefireArgLine>false</parseSurefireArgLine>
              <timeoutConstant>600</timeoutConstant>
              <outputFormats>HTML,XML</outputFormats>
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
