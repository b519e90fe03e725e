<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.packwright</groupId>
    <artifactId>packwright</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.packwright.doc</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>The Javadoc of the public API, with the manual that its overview links to.</description>

  <properties>
    <bundles>${checkout}/bundles/org.packwright</bundles>
  </properties>

  <!-- What the documented sources import. -->
  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId><artifactId>jspecify</artifactId>
      <version>1.0.1</version><scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId>
      <version>3.24.200</version><scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId><artifactId>org.osgi.annotation.versioning</artifactId>
      <version>1.1.2</version><scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.gtk.linux.x86_64</artifactId>
      <version>3.135.0</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/javadoc</executable>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>-J-XX:TieredStopAtLevel=1</argument>
                <argument>-quiet</argument>
                <argument>-Xdoclint:none</argument>
                <argument>-notimestamp</argument>
                <argument>--no-fonts</argument>
                <argument>-doctitle</argument><argument>Packwright API</argument>
                <argument>-windowtitle</argument><argument>Packwright API</argument>
                <argument>-overview</argument><argument>overview.html</argument>
                <argument>-d</argument><argument>${project.build.directory}/javadoc</argument>
                <argument>-classpath</argument><classpath/>
                <argument>-sourcepath</argument>
                <argument>${bundles}.api/src${path.separator}${bundles}.testkit/src${path.separator}${bundles}.launcher/src${path.separator}${bundles}.ui.api/src</argument>
                <argument>-subpackages</argument><argument>org.packwright.api</argument>
                <argument>org.packwright.testkit</argument>
                <argument>org.packwright.workbench</argument>
                <argument>${bundles}.launcher/src/org/packwright/launcher/Packwright.java</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <additionalFileSets>
            <fileSet><directory>${project.build.directory}/javadoc</directory></fileSet>
            <fileSet><directory>${checkout}/docs</directory><prefix>manual/</prefix></fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
