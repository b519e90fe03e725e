<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.packwright</groupId>
    <artifactId>org.packwright.backend.natives.fragment</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../org.packwright.backend.natives/fragment</relativePath>
  </parent>
  <artifactId>org.packwright.backend.natives.win32.x86_64</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <fragment.os>win32</fragment.os>
    <fragment.ws>win32</fragment.ws>
    <fragment.arch>x86_64</fragment.arch>
    <ortools.platform>win32-x86-64</ortools.platform>
    <ortools.libraries>*/highs.dll,*/libscip.dll,*/zlib1.dll</ortools.libraries>
  </properties>
</project>
